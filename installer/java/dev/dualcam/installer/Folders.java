package dev.dualcam.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Small jobs on files and folders. */
final class Folders {
    private Folders() {}

    /** The folder itself and all under it, each folder before its contents. Links are not followed. */
    static List<Path> tree(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted().toList();
        }
    }

    static void delete(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        List<Path> paths = new ArrayList<>(tree(folder));
        Collections.reverse(paths);
        for (Path path : paths) {
            // Windows refuses to delete a read-only file, and jpackage's launchers are such.
            if (!Files.isSymbolicLink(path)) {
                path.toFile().setWritable(true);
            }
            Files.delete(path);
        }
    }

    static Path copy(Path file, Path to) throws IOException {
        return Files.copy(file, withParents(to), StandardCopyOption.REPLACE_EXISTING);
    }

    static Path write(Path file, String text) throws IOException {
        return Files.writeString(withParents(file), text);
    }

    /** A checkout may have lost the permission, such as one from a zip file. */
    static void makeExecutable(Path file) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private static Path withParents(Path file) throws IOException {
        Files.createDirectories(file.resolveSibling("").toAbsolutePath());
        return file;
    }
}
