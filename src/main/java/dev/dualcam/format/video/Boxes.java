package dev.dualcam.format.video;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Builds the nested, length-prefixed records of which both RIFF (AVI) and ISO media (MP4) files are made. */
final class Boxes {
    private static final int HEAD_BYTES = 8;

    private final Deque<Integer> open = new ArrayDeque<>();
    private final ByteBuffer out;

    private Boxes(ByteOrder order, int capacityBytes) {
        this.out = ByteBuffer.allocate(capacityBytes).order(order);
    }

    /** Little-endian; the tag comes first, and the length counts only the contents. */
    static Boxes riff(int capacityBytes) {
        return new Boxes(ByteOrder.LITTLE_ENDIAN, capacityBytes);
    }

    /** Big-endian; the length comes first, and counts the whole box. */
    static Boxes iso(int capacityBytes) {
        return new Boxes(ByteOrder.BIG_ENDIAN, capacityBytes);
    }

    static String tagAt(ByteBuffer bytes, int position, int length) {
        byte[] letters = new byte[length];
        bytes.get(position, letters);
        return new String(letters, StandardCharsets.ISO_8859_1);
    }

    Boxes begin(String tag) {
        open.push(out.position());
        return isRiff() ? text(tag).ints(0) : ints(0).text(tag);
    }

    Boxes end() {
        return endAfter(0);
    }

    /** Ends a box whose contents go on for this many bytes, which are written elsewhere. */
    Boxes endAfter(long moreBytes) {
        int start = open.pop();
        int length = Math.toIntExact(out.position() - start + moreBytes);
        out.putInt(isRiff() ? start + Integer.BYTES : start, isRiff() ? length - HEAD_BYTES : length);
        return this;
    }

    Boxes text(String text) {
        return bytes(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    Boxes bytes(byte[] bytes) {
        out.put(bytes);
        return this;
    }

    Boxes zeros(int count) {
        return bytes(new byte[count]);
    }

    Boxes shorts(int... values) {
        for (int value : values) {
            out.putShort((short) value);
        }
        return this;
    }

    Boxes ints(int... values) {
        for (int value : values) {
            out.putInt(value);
        }
        return this;
    }

    Boxes longs(long... values) {
        for (long value : values) {
            out.putLong(value);
        }
        return this;
    }

    int length() {
        return out.position();
    }

    byte[] toBytes() {
        return Arrays.copyOf(out.array(), out.position());
    }

    private boolean isRiff() {
        return out.order().equals(ByteOrder.LITTLE_ENDIAN);
    }
}
