package dev.dualcam.common;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** The places that users name for a command's results. */
public final class Destinations {
    private Destinations() {}

    /** Makes the folder if need be. A link to a folder will do. */
    public static void createFolder(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        try {
            Files.createDirectories(folder);
        } catch (FileAlreadyExistsException inTheWay) {
            NotDirectoryException failure = new NotDirectoryException(inTheWay.getFile());
            failure.initCause(inTheWay);
            throw failure;
        }
    }

    /** Makes the folder that a file is to go in. */
    public static void createFolderFor(Path file) throws IOException {
        Path folder = file.getParent();
        if (folder != null) {
            createFolder(folder);
        }
    }

    /** Refuses to write a result over what it is made from. */
    public static void requireOtherThan(Path input, Path output) throws IOException {
        if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
            throw new BadInputException(output + " is the file being read. Choose another name, so that it is kept.");
        }
    }
}
