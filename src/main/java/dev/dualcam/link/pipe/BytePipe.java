package dev.dualcam.link.pipe;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** A stream of bytes whose reads give up in time, so that a silent source never holds its reader. */
public interface BytePipe extends AutoCloseable {
    /** Opens a pipe when one is needed. */
    @FunctionalInterface
    interface Source {
        BytePipe open() throws IOException;
    }

    /** Opens a device, a named pipe or a file. A named pipe need not have a writer yet. */
    static BytePipe open(Path source) throws IOException {
        return FilePipe.open(source);
    }

    /** The next bytes, or none if none came in time. Throws {@link java.io.EOFException} at the end. */
    byte[] read(Duration timeout) throws IOException;

    /** Whether it is a file, which arrives as fast as it is read and has nothing stale to discard. */
    boolean isRecording();

    @Override
    void close();
}
