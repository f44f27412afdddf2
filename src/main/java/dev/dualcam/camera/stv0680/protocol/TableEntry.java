package dev.dualcam.camera.stv0680.protocol;

import java.nio.ByteBuffer;

/** The reply to "get table entry": where an entry lies in SDRAM. */
public record TableEntry(long address, long lengthBytes, int width, int height, int flags) {
    public static TableEntry parse(byte[] reply) {
        ByteBuffer in = ByteBuffer.wrap(reply);
        return new TableEntry(
                Integer.toUnsignedLong(in.getInt(0)),
                Integer.toUnsignedLong(in.getInt(4)),
                in.getChar(8),
                in.getChar(10),
                reply[12] & 0xFF);
    }
}
