package dev.dualcam.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Fields;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.picture.DevelopJson;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the entries of roll.json. What a bad field would have said is worked out from the others where it can be. */
final class EntryReader {
    /** The largest camera memory. */
    static final int LARGEST_ENTRY_BYTES = 8 * 1024 * 1024;

    private static final Pattern NUMBERED_FILE = Pattern.compile("(?:raw[/\\\\])?(\\d{4})\\D.*");

    /** The package that reads a memo's settings builds on this one, so it cannot be asked. */
    private static final String MEMO_SECTION = "memo";

    private static final List<String> MEMO_FLAGS = List.of("removeDc", "automaticGain", "normalise", "attached");
    private static final Map<String, ItemKind> KINDS =
            Stream.of(ItemKind.values()).collect(Collectors.toMap(ItemKind::id, kind -> kind));
    private static final int LONGEST_NAME = 255;
    private static final int SHA256_DIGITS = 64;
    private static final int WORD = 0xFFFF;
    private static final int BYTE = 0xFF;
    private static final int UNUSABLE = -1;

    private final Path folder;
    private final Set<JsonNode> editsSeen = new HashSet<>();

    EntryReader(Path folder) {
        this.folder = folder;
    }

    /** {@code nodes} gains the object of each entry that could be used, by its number. */
    List<RollEntry> read(List<Fields> list, Map<Integer, JsonNode> nodes) {
        List<RollEntry> entries = new ArrayList<>();
        List<Fields> doubtful = new ArrayList<>();
        for (Fields fields : list) {
            // An entry whose file bears its number comes first, so that a mistyped number cannot take its place.
            int number = Fields.quiet(fields.json()).whole("number", 1, RollEntry.HIGHEST_NUMBER, 0);
            if (number > 0
                    && fields.get("file").asText().contains(RollEntry.label(number))
                    && nodes.putIfAbsent(number, fields.json()) == null) {
                entries.add(entry(number, fields));
            } else {
                doubtful.add(fields);
            }
        }
        for (Fields fields : doubtful) {
            int number = Fields.quiet(fields.json()).whole("number", 1, RollEntry.HIGHEST_NUMBER, 0);
            if (number == 0 || nodes.containsKey(number)) {
                fields.refuse("number", "Each entry needs a number of its own, from 1 to 9999.");
                number = numberOfFile(fields);
            }
            if (number > 0 && nodes.putIfAbsent(number, fields.json()) == null) {
                entries.add(entry(number, fields));
            }
        }
        return entries;
    }

    /** Zero if its name has none. */
    private static int numberOfFile(Fields fields) {
        Matcher name = NUMBERED_FILE.matcher(fields.get("file").asText());
        return name.matches() ? Integer.parseInt(name.group(1)) : 0;
    }

    private RollEntry entry(int number, Fields unnamed) {
        Fields fields = unnamed.called("entry " + number);
        String typedFile = fields.parsed("file", "", EntryReader::originalName);
        ItemKind kind = KINDS.get(fields.get("kind").asText());
        kind = kind == null ? fields.choice("kind", kindOf(typedFile)) : kind;
        String file = typedFile.isEmpty() ? usualFile(number, kind) : typedFile;
        boolean fromMemory = fields.has("header") || (kind != ItemKind.PHOTO && kind != ItemKind.RECORDING);
        if (!fields.has("sha256") && kind != ItemKind.RECORDING) {
            fields.refuse("sha256", "Without it, the entry does not count as saved.");
        }
        RollEntry entry = new RollEntry(
                number,
                kind,
                file,
                fields.parsed("sha256", "", EntryReader::hash),
                Optional.empty(),
                new DevelopedFiles(
                        fields.parsed("developed", "", EntryReader::plainName),
                        fields.flag("sealed", false),
                        fields.text("madeFrom", ""),
                        fields.parsed("retouch", "", EntryReader::plainName),
                        fields.flag("retouchSetAside", false)),
                edits(fields.section("edits")),
                new Marks(
                        fields.flag("favourite", false),
                        fields.parsed("caption", "", Marks::tidyCaption),
                        ManifestReader.date(fields, "deleted")));
        return fromMemory ? entry.withSource(source(fields, file, kind)) : entry;
    }

    /** They are kept as they were typed, and read here only to report what cannot be used. */
    private ObjectNode edits(Fields edits) {
        // Most of a roll's pictures have just its look, which is worth reading once.
        if (!editsSeen.add(edits.json())) {
            return (ObjectNode) edits.json();
        }
        if (edits.has(DevelopJson.SECTION)) {
            DevelopJson.read(edits.section(DevelopJson.SECTION));
        }
        if (edits.has(ClipSettings.SECTION)) {
            ClipSettings.read(edits.section(ClipSettings.SECTION));
        }
        if (edits.has(MEMO_SECTION)) {
            Fields memo = edits.section(MEMO_SECTION);
            if (!memo.get("encoding").asText().strip().equalsIgnoreCase("automatic")) {
                memo.choice("encoding", SampleEncoding.UNSIGNED);
            }
            List.of("startSeconds", "endSeconds").forEach(time -> memo.number(time, 0, Double.POSITIVE_INFINITY, 0));
            MEMO_FLAGS.forEach(flag -> memo.flag(flag, false));
        }
        return (ObjectNode) edits.json();
    }

    private RollEntry.Source source(Fields entry, String file, ItemKind kind) {
        if (!entry.has("header")) {
            entry.refuse("header", "The size of the file stands in for it.");
        }
        Fields header = entry.section("header");
        int size = header.whole("size", 0, LARGEST_ENTRY_BYTES, UNUSABLE);
        int width = header.whole("width", 0, WORD, UNUSABLE);
        int height = header.whole("height", 0, WORD, UNUSABLE);
        int flags = header.whole("flags", 0, BYTE, UNUSABLE);
        long sizeBytes = size == UNUSABLE ? sizeOf(file) : size;
        Optional<StillFormat> format = StillFormat.sentAs(sizeBytes);
        int likelyFlags = kind == ItemKind.CLIP ? EntryHeader.FLAG_CONTINUOUS : 0;
        return new RollEntry.Source(
                new EntryHeader(
                        sizeBytes,
                        width == UNUSABLE ? format.map(StillFormat::storedWidth).orElse(0) : width,
                        height == UNUSABLE
                                ? format.map(StillFormat::storedHeight).orElse(0)
                                : height,
                        new Exposure(
                                header.whole("fineExposure", 0, WORD, 0),
                                header.whole("coarseExposure", 0, WORD, 0),
                                header.whole("gain", 0, BYTE, 0),
                                header.whole("clockDivider", 0, BYTE, 0),
                                header.whole("averagePixel", 0, BYTE, 0)),
                        flags == UNUSABLE ? likelyFlags : flags),
                entry.flag("headerGuessed", false) || Math.min(Math.min(size, flags), Math.min(width, height)) < 0,
                entry.text("thumbnailSha256", ""));
    }

    private long sizeOf(String file) {
        try {
            return Math.min(LARGEST_ENTRY_BYTES, Files.size(folder.resolve(file)));
        } catch (IOException | InvalidPathException missing) {
            return 0;
        }
    }

    private static ItemKind kindOf(String file) {
        if (file.isEmpty() || file.endsWith(".bin")) {
            return ItemKind.UNKNOWN;
        }
        return file.startsWith(RollEntry.RAW_FOLDER + "/") ? ItemKind.PHOTO : ItemKind.RECORDING;
    }

    private static String usualFile(int number, ItemKind kind) {
        return kind == ItemKind.RECORDING
                ? RollEntry.label(number) + kind.suffix() + ".avi"
                : RollEntry.rawFile(number, kind == ItemKind.PHOTO ? "png" : "bin");
    }

    private static String hash(String text) throws BadInputException {
        String digits = text.strip().toLowerCase(Locale.ROOT);
        if (digits.length() != SHA256_DIGITS) {
            throw new BadInputException(
                    "It should have " + SHA256_DIGITS + " digits. Without it, the entry does not count as saved.");
        }
        return digits;
    }

    private static String originalName(String text) throws BadInputException {
        String prefix = RollEntry.RAW_FOLDER + "/";
        String name = text.strip().replace('\\', '/');
        return name.startsWith(prefix) && name.length() > prefix.length()
                ? prefix + plainName(name.substring(prefix.length()))
                : plainName(name);
    }

    private static String plainName(String typed) throws BadInputException {
        if (!isPlainName(typed.strip())) {
            throw new BadInputException("It should be the name of a file inside the roll.");
        }
        return typed.strip();
    }

    /** A name with no folder in it, on any system, so that it cannot lead outside the roll. */
    static boolean isPlainName(String name) {
        boolean plain = name.length() <= LONGEST_NAME && !name.endsWith(".") && !name.equalsIgnoreCase(Roll.MANIFEST);
        for (int i = 0; plain && i < name.length(); i++) {
            char letter = name.charAt(i);
            plain = letter >= ' ' && "/\\:*?\"<>|".indexOf(letter) < 0;
        }
        return plain && name.equals(name.strip());
    }
}
