package dev.dualcam.library;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Fields;
import dev.dualcam.common.Json;
import dev.dualcam.common.UserFiles;
import dev.dualcam.format.metadata.FileMetadata;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files in a roll's folder that its manifest does not name. Each method is given the names in that folder. */
public final class OtherFiles {
    /** Syncthing, Dropbox, Nextcloud, OneDrive and iCloud each put words of their own into the name. */
    private static final Pattern CONFLICT_COPY = Pattern.compile("(?i)roll[ ._(-].*\\.json|roll\\.json.*conflict.*");
    /** A roll's own records, what systems leave in any folder, and other programs' notes on a picture. */
    private static final Pattern OF_NO_CONCERN =
            Pattern.compile("(?i)roll\\.json.*|profile\\.json|sdram\\.dump|raw|deleted"
                    + "|kept|\\..*|thumbs\\.db|desktop\\.ini|@eadir|.*\\.(xmp|pp3)");

    private OtherFiles() {}

    public static List<String> conflictCopies(List<String> names) {
        return names.stream().filter(CONFLICT_COPY.asMatchPredicate()).toList();
    }

    public static List<String> unknown(Roll roll, List<String> names) {
        Set<String> listed = roll.manifest().entries().stream()
                .flatMap(entry ->
                        Stream.of(entry.file(), entry.developed(), entry.files().retouch()))
                .collect(Collectors.toSet());
        return names.stream()
                .filter(name -> !listed.contains(name)
                        && !OF_NO_CONCERN.matcher(name).matches()
                        && !CONFLICT_COPY.matcher(name).matches())
                .toList();
    }

    /** The manifest, in which an item that has lost a file has the unknown one whose XMP says that it is the item's. */
    static Manifest withRenamed(Roll roll, List<String> names) {
        Roll followed = roll;
        for (String name : unknown(roll, names)) {
            Set<String> present = new HashSet<>(names);
            FolderStamp.list(roll.folder().resolve(Roll.DELETED_FOLDER))
                    .forEach(file -> present.add(String.valueOf(file.getFileName())));
            List<RollEntry> bereft = followed.items().stream()
                    .map(Item::first)
                    .filter(entry -> entry.kind().canBeDevelopedAs(name) && EntryReader.isPlainName(name))
                    .filter(entry -> !present.contains(entry.developed())
                            || isLost(entry.files().retouch(), present))
                    .toList();
            byte[] content =
                    bereft.isEmpty() ? new byte[0] : readOrNothing(roll.folder().resolve(name));
            Optional<String> original = FileMetadata.originalOf(content);
            for (RollEntry entry : bereft) {
                boolean intact = original.orElse(entry.sha256()).equals(entry.sha256())
                        && FileMetadata.hasIntactSeal(content, entry.sha256());
                DevelopedFiles files = entry.files();
                boolean asRetouch = !intact && isLost(files.retouch(), present);
                if ((intact || original.equals(Optional.of(entry.sha256())))
                        && (asRetouch || !present.contains(files.name()))) {
                    DevelopedFiles named =
                            asRetouch ? files.withRetouch(name, files.retouchSetAside()) : files.withName(name);
                    followed = followed.with(followed.manifest().with(entry.withFiles(named)));
                    break;
                }
            }
        }
        return followed.manifest();
    }

    public static List<Path> conflictCopiesIn(Roll roll) {
        return FolderStamp.list(roll.folder()).stream()
                .filter(file -> CONFLICT_COPY
                        .matcher(String.valueOf(file.getFileName()))
                        .matches())
                .toList();
    }

    /**
     * The roll's manifest, with what only a conflict copy has. Nothing tells which side is the newer, so no words are
     * dropped, and where edits differ the roll's own stand.
     */
    public static Manifest merged(Roll roll, Path file) throws IOException {
        Manifest copy = ManifestReader.read(UserFiles.readBytes(file, ManifestReader.LIMIT_BYTES), file)
                .manifest();
        if (!roll.mayBe(roll.with(copy))) {
            throw new BadInputException(file + " is of another roll, so it cannot be merged.");
        }
        Manifest merged = roll.manifest().title().isEmpty() ? roll.manifest().withTitle(copy.title()) : roll.manifest();
        for (RollEntry theirs : copy.entries()) {
            if (merged.entry(theirs.number()).isEmpty() && roll.files().hasOriginal(theirs)) {
                merged = merged.with(theirs);
            }
            merged = merged.withChanged(theirs, own -> {
                RollEntry both = own.withMarks(own.marks().mergedWith(theirs.marks()));
                for (Map.Entry<String, JsonNode> section : theirs.edits().properties()) {
                    JsonNode ownSection = own.edits().path(section.getKey());
                    both = both.withEdits(
                            section.getKey(), Fields.merge(section.getValue(), Json.object(), ownSection));
                }
                return both;
            });
        }
        return merged;
    }

    private static boolean isLost(String name, Set<String> present) {
        return !name.isEmpty() && !present.contains(name);
    }

    private static byte[] readOrNothing(Path file) {
        try {
            return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    ? UserFiles.readBytes(file, Authorship.LARGEST_DEVELOPED_BYTES)
                    : new byte[0];
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }
}
