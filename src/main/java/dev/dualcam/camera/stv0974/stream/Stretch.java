package dev.dualcam.camera.stv0974.stream;

import java.util.Arrays;

/** The bytes since the last timing code. It counts them all, and keeps as many as the longest line can have. */
final class Stretch {
    private final byte[] bytes = new byte[FrameLines.LONGEST_LINE_BYTES];
    private long length;

    void append(byte[] from, int start, int end) {
        if (length < bytes.length) {
            System.arraycopy(from, start, bytes, (int) length, (int) Math.min(end - start, bytes.length - length));
        }
        length += end - start;
    }

    void shorten(long count) {
        length = Math.max(0, length - count);
    }

    void clear() {
        length = 0;
    }

    long length() {
        return length;
    }

    byte[] bytes() {
        return bytes;
    }

    /** Whether it repeats one 16-bit pattern, as blanking does whatever the pattern is set to. */
    boolean looksBlank() {
        int kept = (int) Math.min(length, bytes.length);
        return kept <= 2 || Arrays.equals(bytes, 0, kept - 2, bytes, 2, kept);
    }
}
