package dev.dualcam.library;

import dev.dualcam.common.DurableFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Removes the hidden drafts that a crash leaves. Each is either a copy, or something that the camera still holds. */
final class Leftovers {
    private Leftovers() {}

    static void removeFrom(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DurableFiles::isPartial)) {
            for (Path draft : drafts) {
                for (Path file : deepestFirst(draft)) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Removes a roll that holds nothing but its manifest. */
    static void removeIfEmpty(Path roll) throws IOException {
        List<Path> tree = deepestFirst(roll);
        if (Set.of(roll, roll.resolve(Roll.MANIFEST), roll.resolve(RollEntry.RAW_FOLDER))
                .containsAll(tree)) {
            for (Path file : tree) {
                Files.delete(file);
            }
        }
    }

    private static List<Path> deepestFirst(Path top) throws IOException {
        try (Stream<Path> tree = Files.walk(top)) {
            return tree.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
