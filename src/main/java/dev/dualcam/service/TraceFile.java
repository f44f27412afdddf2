package dev.dualcam.service;

import dev.dualcam.link.Trace;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Writes a protocol trace, a line at a time, so that it is whole however the process ends. */
public final class TraceFile implements Trace, AutoCloseable {
    private final Writer out;
    private final long startNanos = System.nanoTime();
    private boolean failed;

    public TraceFile(Writer out) {
        this.out = out;
    }

    public static TraceFile create(Path file) throws IOException {
        return new TraceFile(Files.newBufferedWriter(file));
    }

    @Override
    public synchronized void record(String line) {
        if (failed) {
            return;
        }
        try {
            out.write(String.format(Locale.ROOT, "%9.3f %s\n", (System.nanoTime() - startNanos) / 1e9, line));
            out.flush();
        } catch (IOException failure) {
            // The pictures matter more than the trace; close() tells of it.
            failed = true;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        out.close();
        if (failed) {
            throw new IOException("The trace could not be written in full. Check the space on its disk.");
        }
    }
}
