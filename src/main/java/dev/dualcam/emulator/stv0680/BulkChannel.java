package dev.dualcam.emulator.stv0680;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;

/** The bulk data that waits for the host, as separate transfers: on USB, each ends with its own short packet. */
final class BulkChannel {
    private static final int JUNK_BYTES = 64;
    private static final short JUNK_PAIR = (short) 0xED15;

    private final Deque<ByteBuffer> transfers = new ArrayDeque<>();

    /** An empty array makes a packet of no bytes. */
    void add(byte[] transfer) {
        transfers.add(ByteBuffer.wrap(transfer));
    }

    void addJunkPacket() {
        ByteBuffer junk = ByteBuffer.allocate(JUNK_BYTES);
        while (junk.hasRemaining()) {
            junk.putShort(JUNK_PAIR);
        }
        add(junk.array());
    }

    boolean isEmpty() {
        return transfers.isEmpty();
    }

    int remainingBytes() {
        int bytes = 0;
        for (ByteBuffer transfer : transfers) {
            bytes += transfer.remaining();
        }
        return bytes;
    }

    /** Takes bytes of the first transfer only. */
    int take(byte[] into, int offset, int length) {
        ByteBuffer first = transfers.element();
        int count = Math.min(length, first.remaining());
        first.get(into, offset, count);
        if (!first.hasRemaining()) {
            transfers.remove();
        }
        return count;
    }

    void clear() {
        transfers.clear();
    }
}
