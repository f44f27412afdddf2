package dev.dualcam.camera.stv0974.stream;

import dev.dualcam.media.Picture;
import java.util.Arrays;

/** The lines of one frame as they arrive, and what is known of its edges. Cleared and used again. */
final class FrameLines {
    /** 2048 x 2048 pixels of two bytes: ten times what the chip sends, and a bound on memory. */
    static final int LONGEST_LINE_BYTES = 4096;

    static final int MOST_LINES = 2048;

    private final PixelFormat format;
    private byte[] bytes = new byte[0];
    private int lineBytes;
    private int lines;
    private boolean damaged;
    private boolean startSeen;
    private boolean endSeen;

    FrameLines(PixelFormat format) {
        this.format = format;
    }

    void add(Stretch line) {
        if (lines == 0 && line.length() <= LONGEST_LINE_BYTES) {
            lineBytes = (int) line.length();
        }
        damaged |= line.length() != lineBytes || !format.fits(lineBytes) || lines == MOST_LINES;
        if (!damaged) {
            int end = (lines + 1) * lineBytes;
            if (end > bytes.length) {
                bytes = Arrays.copyOf(bytes, end + end / 2);
            }
            System.arraycopy(line.bytes(), 0, bytes, end - lineBytes, lineBytes);
            lines++;
        }
    }

    void markDamaged() {
        damaged = true;
    }

    void markStartSeen() {
        startSeen = true;
    }

    void markEndSeen() {
        endSeen = true;
    }

    void clear() {
        lineBytes = 0;
        lines = 0;
        damaged = false;
        startSeen = false;
        endSeen = false;
    }

    boolean isEmpty() {
        return lines == 0 && !damaged;
    }

    boolean isDamaged() {
        return damaged;
    }

    /** Whether the stream showed both where it began and where it ended. */
    boolean isBounded() {
        return startSeen && endSeen;
    }

    /** The length of its first line, or 0 before that. */
    int lineBytes() {
        return lineBytes;
    }

    FrameSize size() {
        return new FrameSize(lineBytes / format.bytesPerPixel(), lines);
    }

    void unpack(Picture into) {
        format.unpack(bytes, into);
    }
}
