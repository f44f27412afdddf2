package dev.dualcam.camera.stv0974.stream;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The bytes since the last timing code. It counts them all, and keeps as many as the longest line can have. */
final class Stretch {
    private static final byte BLANK_CHROMA = (byte) 0x80;
    private static final byte BLANK_LUMA = 0x10;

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

    /** Whether it is BT.656's 80 10, give or take the remains of a code or two, or repeats any other 16-bit pattern. */
    boolean looksBlank() {
        int kept = (int) Math.min(length, bytes.length);
        long strays = IntStream.range(0, kept)
                .filter(at -> bytes[at] != BLANK_CHROMA && bytes[at] != BLANK_LUMA)
                .count();
        return strays <= 2L * TimingCode.BYTES || Arrays.equals(bytes, 0, kept - 2, bytes, 2, kept);
    }
}
