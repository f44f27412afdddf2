package dev.dualcam.library;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.library.profile.ProfileFile;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Removes the hidden drafts that a crash leaves, under the library's lock. Each is a copy, or is still in the camera. */
final class Leftovers {
    /** The manifest is last, so that the roll is still one if this is cut short. */
    private static final List<String> RECORDS =
            List.of(RollEntry.RAW_FOLDER, Roll.DELETED_FOLDER, ProfileFile.IN_ROLL, Roll.MANIFEST);

    private Leftovers() {}

    static void removeFrom(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DurableFiles::isAbandoned)) {
            for (Path draft : drafts) {
                PatientFiles.deleteTree(draft);
            }
        }
    }

    /** Removes a roll that holds nothing but its own records. */
    static void removeIfEmpty(Path roll) throws IOException {
        boolean empty;
        try (Stream<Path> tree = Files.walk(roll)) {
            empty = tree.skip(1)
                    .allMatch(path -> RECORDS.contains(roll.relativize(path).toString()));
        }
        if (empty) {
            removeRecords(roll);
        }
    }

    /** Removes a roll's own records, and its folders if that empties them. */
    static void removeRecords(Path roll) throws IOException {
        for (String name : RECORDS) {
            Path record = roll.resolve(name);
            if (Files.isRegularFile(record, LinkOption.NOFOLLOW_LINKS)) {
                PatientFiles.delete(record);
            } else {
                removeEmptyFolder(record);
            }
        }
        removeEmptyFolder(roll);
    }

    /** Removes a folder that has nothing in it. */
    static void removeEmptyFolder(Path folder) throws IOException {
        try {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                PatientFiles.delete(folder);
            }
        } catch (DirectoryNotEmptyException inUse) {
            // It stays.
        }
    }
}
