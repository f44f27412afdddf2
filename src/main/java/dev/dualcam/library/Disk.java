package dev.dualcam.library;

import dev.dualcam.common.DurableFiles;
import java.io.IOException;
import java.nio.file.Path;

/** How a library writes its originals and manifests. Tests put a failing disk here. */
public interface Disk {
    Disk DURABLE = new Disk() {};

    /** Writes a new file, whole or not at all. */
    default void create(Path file, byte[] content) throws IOException {
        DurableFiles.create(file, content);
    }

    /** Writes a file in place of the one with its name, whole or not at all. */
    default void replace(Path file, byte[] content) throws IOException {
        DurableFiles.replace(file, content);
    }
}
