package dev.dualcam.emulator.cpia;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A command as the camera sees it: its code, four parameters and up to eight bytes of data. */
record Request(int code, int p1, int p2, int p3, int p4, long data) {
    static Request of(int code, int value, int index, byte[] data) {
        long packed = ByteBuffer.wrap(Arrays.copyOf(data, Long.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getLong();
        return new Request(code, value & 0xFF, value >> Byte.SIZE, index & 0xFF, index >> Byte.SIZE, packed);
    }

    int dataByte(int index) {
        return (int) (data >>> (Byte.SIZE * index)) & 0xFF;
    }
}
