package dev.dualcam.camera.stv0974.stream;

import java.util.Arrays;

/** The part of a stream that is still needed, addressed by position in the stream. */
final class ByteWindow {
    private byte[] bytes = new byte[0];
    private long start;
    private int length;

    /** Adds bytes, and may forget those before {@code keepFrom} to make room. */
    void append(byte[] more, int count, long keepFrom) {
        if (length + count > bytes.length) {
            int forgotten = (int) (Math.min(keepFrom, end()) - start);
            length -= forgotten;
            start += forgotten;
            byte[] target = 2 * (length + count) > bytes.length ? new byte[2 * (length + count)] : bytes;
            System.arraycopy(bytes, forgotten, target, 0, length);
            bytes = target;
        }
        System.arraycopy(more, 0, bytes, length, count);
        length += count;
    }

    long end() {
        return start + length;
    }

    int at(long position) {
        return bytes[(int) (position - start)] & 0xFF;
    }

    /** The big-endian 16-bit number there. */
    int wordAt(long position) {
        return at(position) << Byte.SIZE | at(position + 1);
    }

    /** Where the next FF is, or {@link #end}. */
    long nextPrefix(long from) {
        int index = (int) (from - start);
        while (index < length && bytes[index] != (byte) JpegMarker.PREFIX) {
            index++;
        }
        return start + index;
    }

    /** The size in the frame header whose marker is there. */
    FrameSize frameSizeAt(long position) {
        return new FrameSize(wordAt(position + 7), wordAt(position + 5));
    }

    byte[] copy(long from, long to) {
        return Arrays.copyOfRange(bytes, (int) (from - start), (int) (to - start));
    }
}
