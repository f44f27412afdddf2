package dev.dualcam.emulator.stv0680;

import java.nio.ByteBuffer;

/** A command as either link delivers it. {@code data} is empty if the command receives. */
record Request(int id, int p1, int p2, int length, ByteBuffer data, boolean serial) {
    private static final int RECEIVES = 0x80;
    private static final int INDEX_MASK = 0x0FFF;

    static boolean receives(int id) {
        return (id & RECEIVES) != 0;
    }

    int word() {
        return p1 << Byte.SIZE | p2;
    }

    int index() {
        return word() & INDEX_MASK;
    }

    byte[] bytes() {
        byte[] bytes = new byte[data.capacity()];
        data.get(0, bytes);
        return bytes;
    }
}
