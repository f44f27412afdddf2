package dev.dualcam.emulator.cpia;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Codes frames against the frame store, which is the camera's copy of what it has sent. */
final class DifferenceEngine {
    static final int PICTURE_BYTES = 2 * Window.CIF_WIDTH * Window.CIF_HEIGHT;

    private static final int PAIR_BYTES = 4;
    private static final byte LINE_END = (byte) 0xFD;
    private static final int FRAME_END = 0xFFFF_FFFF;

    /** One more would make the skip byte that of a line's end. */
    private static final int LONGEST_SKIP_PAIRS = 62;

    private final ByteBuffer out = ByteBuffer.allocate(2 * PICTURE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final byte[] sent = new byte[PICTURE_BYTES];
    private final byte[] store = new byte[PICTURE_BYTES];

    /** Codes YUYV samples. The store is only changed for good by {@link #commit}, as the frame may be discarded. */
    byte[] encode(byte[] header, byte[] yuyv, Window window, Coding coding) {
        System.arraycopy(sent, 0, store, 0, PICTURE_BYTES);
        out.clear().put(header);
        for (int row = 0; row < window.height(); row += coding.decimated() ? 2 : 1) {
            int lengthAt = out.position();
            out.putShort((short) 0);
            encodeLine(yuyv, row, window, coding);
            out.put(LINE_END).putShort(lengthAt, (short) (out.position() - lengthAt - Short.BYTES));
        }
        out.putInt(FRAME_END);
        byte[] frame = new byte[out.position()];
        out.get(0, frame);
        return frame;
    }

    void commit() {
        System.arraycopy(store, 0, sent, 0, PICTURE_BYTES);
    }

    private void encodeLine(byte[] yuyv, int row, Window window, Coding coding) {
        boolean colour = window.is422() || row % 2 == 0;
        int lineBytes = 2 * window.width();
        int skipped = 0;
        for (int at = row * lineBytes; at < (row + 1) * lineBytes; at += PAIR_BYTES) {
            boolean changed = !coding.compressed()
                    || differs(yuyv, at, coding.lumaThreshold())
                    || (colour && differs(yuyv, at + 1, coding.chromaThreshold()));
            if (changed || skipped == LONGEST_SKIP_PAIRS) {
                putSkip(skipped);
                skipped = 0;
            }
            if (changed) {
                putPair(yuyv, at, colour, window.uyvy());
            } else {
                skipped++;
            }
        }
        putSkip(skipped);
    }

    private boolean differs(byte[] yuyv, int at, int threshold) {
        return distance(yuyv, at) > threshold || distance(yuyv, at + 2) > threshold;
    }

    private int distance(byte[] yuyv, int at) {
        return Math.abs(Byte.toUnsignedInt(yuyv[at]) - Byte.toUnsignedInt(store[at]));
    }

    private void putSkip(int pairs) {
        if (pairs > 0) {
            int pixels = 2 * pairs;
            out.put((byte) (2 * pixels + 1));
        }
    }

    private void putPair(byte[] yuyv, int at, boolean colour, boolean uyvy) {
        System.arraycopy(yuyv, at, store, at, PAIR_BYTES);
        if (!colour) {
            out.put(yuyv[at]).put(yuyv[at + 2]);
        } else if (uyvy) {
            out.put(yuyv[at + 1]).put(yuyv[at]).put(yuyv[at + 3]).put(yuyv[at + 2]);
        } else {
            out.put(yuyv, at, PAIR_BYTES);
        }
    }
}
