package dev.dualcam.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Sha256;
import dev.dualcam.common.UserFiles;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out what a roll holds when its roll.json cannot tell. */
final class Salvage {
    private static final Pattern RAW = Pattern.compile("(?!0000)(\\d{4})\\.(bin|png|jpg)");
    private static final Pattern BESIDE = Pattern.compile("(?!0000)(\\d{4})(-clip|-memo|-video)?\\.[a-z0-9]{3,4}");

    private Salvage() {}

    static boolean hasOriginals(Path folder) {
        try {
            return matches(folder.resolve(RollEntry.RAW_FOLDER), RAW).stream()
                    .anyMatch(name -> name.group(2).equals("bin"));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Whether there is more to show for a roll than a file called roll.json. */
    static boolean looksLikeRoll(Path folder) {
        try {
            return Files.isDirectory(folder.resolve(RollEntry.RAW_FOLDER))
                    || matches(folder, BESIDE).stream().anyMatch(name -> name.group(2) != null);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The highest number that an original's file bears, or zero. */
    static int highestOriginal(Path folder) throws IOException {
        Stream<MatchResult> recordings = matches(folder, BESIDE).stream()
                .filter(name -> ItemKind.RECORDING.suffix().equals(name.group(2)));
        return Stream.concat(matches(folder.resolve(RollEntry.RAW_FOLDER), RAW).stream(), recordings)
                .mapToInt(name -> Integer.parseInt(name.group(1)))
                .max()
                .orElse(0);
    }

    /** What can still be read of roll.json, completed from the files. */
    static Manifest rebuild(Path folder) throws IOException {
        Path file = folder.resolve(Roll.MANIFEST);
        Manifest remains;
        try {
            byte[] bytes =
                    Files.isRegularFile(file) ? UserFiles.readBytes(file, ManifestReader.LIMIT_BYTES) : new byte[0];
            remains = ManifestReader.readDamaged(bytes, file);
        } catch (RefusedRollException notOurs) {
            throw notOurs;
        } catch (BadInputException nothingLeft) {
            remains = new Manifest(dateOf(folder), Manifest.Origin.DOWNLOAD, true, RollCamera.UNKNOWN, List.of());
        }
        List<RollEntry> whole = remains.entries().stream()
                .filter(entry ->
                        entry.kind() == ItemKind.RECORDING || !entry.sha256().isEmpty())
                .toList();
        return withUnlisted(folder, remains.withEntries(whole));
    }

    /** The date in the folder's name, or else the time at which its last original came. */
    static LocalDateTime dateOf(Path folder) throws IOException {
        Optional<LocalDateTime> named = RollNames.dateOf(String.valueOf(folder.getFileName()));
        Path raw = folder.resolve(RollEntry.RAW_FOLDER);
        return named.isPresent() ? named.get() : modified(Files.exists(raw) ? raw : folder);
    }

    /** Adds the originals that a manifest does not list, with headers guessed from their sizes. */
    static Manifest withUnlisted(Path folder, Manifest manifest) throws IOException {
        NavigableMap<Integer, String> beside = new TreeMap<>();
        Path putAway = folder.resolve(Roll.DELETED_FOLDER);
        matches(putAway, BESIDE).forEach(name -> beside.put(Integer.valueOf(name.group(1)), name.group()));
        Set<Integer> deleted = new HashSet<>(beside.keySet());
        for (MatchResult name : matches(folder, BESIDE)) {
            beside.put(Integer.valueOf(name.group(1)), name.group());
            deleted.remove(Integer.valueOf(name.group(1)));
        }
        Map<Integer, RollEntry> entries = new HashMap<>();
        manifest.entries().forEach(entry -> entries.put(entry.number(), entry));
        for (MatchResult name : matches(folder.resolve(RollEntry.RAW_FOLDER), RAW)) {
            int number = Integer.parseInt(name.group(1));
            String relative = RollEntry.RAW_FOLDER + "/" + name.group();
            Path file = folder.resolve(relative);
            if (!entries.containsKey(number) && Files.size(file) <= EntryReader.LARGEST_ENTRY_BYTES) {
                byte[] bytes = UserFiles.readBytes(file, EntryReader.LARGEST_ENTRY_BYTES);
                RollEntry entry = name.group(2).equals("bin")
                        ? RollEntry.raw(number, guess(bytes.length, number, beside), Sha256.of(bytes))
                        : RollEntry.file(number, ItemKind.PHOTO, relative, Sha256.of(bytes));
                entries.put(number, entry.withFiles(DevelopedFiles.NONE.withName(beside.getOrDefault(number, ""))));
            }
        }
        beside.forEach((number, name) -> {
            if (name.contains(ItemKind.RECORDING.suffix())) {
                entries.putIfAbsent(number, RollEntry.file(number, ItemKind.RECORDING, name, ""));
            }
        });
        for (int number : deleted) {
            RollEntry entry = entries.get(number);
            // A recording is found only as a deleted one. Anything else is safer back among the rest.
            if (entry != null
                    && entry.kind() == ItemKind.RECORDING
                    && manifest.entry(number).isEmpty()) {
                entries.put(number, entry.withMarks(Marks.NONE.withDeleted(Optional.of(modified(putAway)))));
            }
        }
        return manifest.withEntries(List.copyOf(entries.values()));
    }

    /** The size tells the format. A clip's developed file tells where it starts, and the next file where it ends. */
    private static RollEntry.Source guess(int sizeBytes, int number, NavigableMap<Integer, String> beside) {
        Map.Entry<Integer, String> nearest = beside.floorEntry(number);
        int flags = 0;
        if (nearest != null && nearest.getValue().contains(ItemKind.CLIP.suffix())) {
            flags = EntryHeader.FLAG_CONTINUOUS | (nearest.getKey() == number ? EntryHeader.FLAG_CLIP_START : 0);
        }
        Optional<StillFormat> format = StillFormat.sentAs(sizeBytes);
        EntryHeader header = format.isPresent()
                ? EntryHeader.of(format.get(), Exposure.UNKNOWN, flags)
                : new EntryHeader(sizeBytes, 0, 0, Exposure.UNKNOWN, 0);
        return new RollEntry.Source(header, true, "");
    }

    private static LocalDateTime modified(Path folder) throws IOException {
        return LocalDateTime.ofInstant(Files.getLastModifiedTime(folder).toInstant(), ZoneId.systemDefault())
                .withNano(0);
    }

    private static List<MatchResult> matches(Path folder, Pattern pattern) throws IOException {
        if (!Files.isDirectory(folder) || (pattern.equals(RAW) && Files.isSymbolicLink(folder))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .map(file -> pattern.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(Matcher::toMatchResult)
                    .toList();
        }
    }
}
