package dev.dualcam.cli.base;

import dev.dualcam.link.host.WindowsApi;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The process's standard output, which unlike {@code System.out} does not hide a failure. A pipe whose reader has left,
 * as in {@code dualcam list | head -1}, is no failure: the rest is dropped.
 */
final class StandardOutput extends OutputStream {
    private static final int FILE_TYPE_BITS = 0xF000;
    private static final int FIFO = 0x1000;
    private static final int SOCKET = 0xC000;

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private final PrintWriter err;
    private boolean ended;

    StandardOutput(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (ended) {
            return;
        }
        try {
            out.write(bytes, offset, length);
        } catch (IOException failure) {
            ended = true;
            if (!isPipe()) {
                // Said at once, as the command may be a server that runs for hours.
                err.println("The results could not be written to standard output (" + failure.getMessage()
                        + "). Check the space on its disk, or send them elsewhere.");
                throw failure;
            }
        }
    }

    /** The failure's own words cannot tell, as they are in the user's language. */
    private static boolean isPipe() {
        try {
            int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE_BITS;
            return type == FIFO || type == SOCKET;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return WindowsApi.isPipe(WindowsApi.STANDARD_OUTPUT);
        }
    }
}
