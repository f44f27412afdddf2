package dev.dualcam.library;

import dev.dualcam.common.DurableFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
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
                try (Stream<Path> tree = Files.walk(draft)) {
                    for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
        }
    }
}
