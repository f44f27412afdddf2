package dev.dualcam.emulator.usb;

import dev.dualcam.link.usb.UsbRequest;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * One USB/IP command, as Linux's Documentation/usb/usbip_protocol.rst lays it out: a transfer to submit, or the
 * cancelling of one. Transfers past 16 MiB or 1,024 isochronous packets end the connection.
 */
final class Urb {
    private static final int HEADER_BYTES = 48;
    private static final int PACKET_DESCRIPTOR_BYTES = 16;
    private static final int LARGEST_BYTES = 16 << 20;
    private static final int MOST_PACKETS = 1024;
    private static final int SUBMIT = 1;
    private static final int UNLINK = 2;
    private static final int SUBMITTED = 3;
    private static final int UNLINKED = 4;
    private static final int INBOUND = 0x80;

    private final ByteBuffer header;
    private final byte[] data;
    private final ByteBuffer packets;
    private final long arrivedNanos = System.nanoTime();

    private Urb(ByteBuffer header, byte[] data, ByteBuffer packets) {
        this.header = header;
        this.data = data;
        this.packets = packets;
    }

    static Urb read(DataInputStream in) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(readBytes(in, HEADER_BYTES));
        if (header.getInt(0) == UNLINK) {
            return new Urb(header, new byte[0], ByteBuffer.allocate(0));
        }
        int length = header.getInt(24);
        int packetCount = Math.max(0, header.getInt(32)); // Some clients send -1 for "not isochronous".
        if (header.getInt(0) != SUBMIT || length < 0 || length > LARGEST_BYTES || packetCount > MOST_PACKETS) {
            throw new ProtocolException("not a USB/IP command");
        }
        byte[] data = readBytes(in, header.getInt(12) == 0 ? length : 0);
        return new Urb(header, data, ByteBuffer.wrap(readBytes(in, packetCount * PACKET_DESCRIPTOR_BYTES)));
    }

    boolean isUnlink() {
        return header.getInt(0) == UNLINK;
    }

    int sequence() {
        return header.getInt(4);
    }

    int sequenceToUnlink() {
        return header.getInt(20);
    }

    boolean isControl() {
        return header.getInt(16) == 0;
    }

    boolean isInbound() {
        return header.getInt(12) != 0;
    }

    int endpoint() {
        return header.getInt(16) | (isInbound() ? INBOUND : 0);
    }

    int length() {
        return header.getInt(24);
    }

    byte[] data() {
        return data;
    }

    long arrivedNanos() {
        return arrivedNanos;
    }

    UsbRequest request() {
        ByteBuffer setup = header.slice(40, 8).order(ByteOrder.LITTLE_ENDIAN);
        return new UsbRequest(setup.get(0) & 0xFF, setup.get(1) & 0xFF, setup.getChar(2), setup.getChar(4));
    }

    int packetCount() {
        return packets.capacity() / PACKET_DESCRIPTOR_BYTES;
    }

    int packetRoom(int packet) {
        return packets.getInt(packet * PACKET_DESCRIPTOR_BYTES + 4);
    }

    void setPacketResult(int packet, int size, Outcome outcome) {
        packets.putInt(packet * PACKET_DESCRIPTOR_BYTES + 8, size);
        packets.putInt(packet * PACKET_DESCRIPTOR_BYTES + 12, outcome.urbStatus());
    }

    /** The answer to a submission. {@code received} matters only if the transfer is inbound. */
    byte[] reply(Outcome outcome, byte[] received, int actualBytes) {
        int sentBytes = isInbound() ? actualBytes : 0;
        ByteBuffer reply = ByteBuffer.allocate(HEADER_BYTES + sentBytes + packets.capacity());
        reply.putInt(0, SUBMITTED).putInt(4, sequence()).putInt(20, outcome.urbStatus());
        reply.putInt(24, actualBytes).putInt(32, packetCount());
        return reply.put(HEADER_BYTES, received, 0, sentBytes)
                .put(HEADER_BYTES + sentBytes, packets, 0, packets.capacity())
                .array();
    }

    byte[] unlinkReply(Outcome outcome) {
        ByteBuffer reply = ByteBuffer.allocate(HEADER_BYTES);
        return reply.putInt(0, UNLINKED)
                .putInt(4, sequence())
                .putInt(20, outcome.urbStatus())
                .array();
    }

    private static byte[] readBytes(DataInputStream in, int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return bytes;
    }
}
