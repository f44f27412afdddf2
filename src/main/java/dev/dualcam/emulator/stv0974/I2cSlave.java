package dev.dualcam.emulator.stv0974;

import dev.dualcam.camera.stv0974.bus.ModuleBus;
import dev.dualcam.link.i2c.I2cLink;
import java.nio.ByteBuffer;

/** The chip's I2C port: two bytes of index, then data that moves the index on. */
final class I2cSlave implements I2cLink {
    private final Core core;

    I2cSlave(Core core) {
        this.core = core;
    }

    @Override
    public void write(byte[] bytes) {
        for (int i = Short.BYTES; i < bytes.length; i++) {
            core.write(index(bytes) + i - Short.BYTES, bytes[i] & 0xFF);
        }
    }

    @Override
    public byte[] writeThenRead(byte[] bytes, int length) {
        if (bytes.length < Short.BYTES) {
            // What a read with no index gives is not documented. It is acknowledged, like any other.
            return new byte[length];
        }
        write(bytes);
        byte[] answer = new byte[length];
        for (int i = 0; i < length; i++) {
            answer[i] = (byte) core.read(index(bytes) + i);
        }
        return answer;
    }

    @Override
    public void close() {
        // The chip keeps its state when the host lets go.
    }

    private static int index(byte[] bytes) {
        return Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort()) & ~ModuleBus.READ_FLAG;
    }
}
