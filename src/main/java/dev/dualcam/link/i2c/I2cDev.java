package dev.dualcam.link.i2c;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.linux.DeviceFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/** The ioctls of linux/i2c-dev.h. Every transfer is one I2C_RDWR of at most 256 bytes each way. */
final class I2cDev implements I2cLink {
    private static final long I2C_SLAVE = 0x0703;
    private static final long I2C_FUNCS = 0x0705;
    private static final long I2C_RDWR = 0x0707;
    private static final long I2C_FUNC_I2C = 0x1;
    private static final short I2C_M_RD = 0x1;
    private static final int LONGEST_MESSAGE_BYTES = 256;

    /** struct i2c_msg is three 16-bit numbers, padding, and a pointer. */
    private static final int BUFFER_POINTER_AT = 8;

    private static final int MESSAGE_STRUCT_BYTES = BUFFER_POINTER_AT + Native.POINTER_SIZE;

    private final DeviceFile bus;
    private final int address;

    // The kernel follows pointers from one of these to the next, so they live as long as the link.
    private final ByteBuffer transfer = direct(2 * Native.POINTER_SIZE);
    private final ByteBuffer messages = direct(2 * MESSAGE_STRUCT_BYTES);
    private final ByteBuffer outgoing = direct(LONGEST_MESSAGE_BYTES);
    private final ByteBuffer incoming = direct(LONGEST_MESSAGE_BYTES);

    I2cDev(DeviceFile bus, int address) {
        this.bus = bus;
        this.address = address;
    }

    static I2cLink attach(DeviceFile bus, int address) throws LinkException {
        try {
            ByteBuffer functions = direct(Native.LONG_SIZE);
            bus.ioctl(I2C_FUNCS, functions);
            if ((pointerTo(functions).getNativeLong(0).longValue() & I2C_FUNC_I2C) == 0) {
                throw new LinkException(
                        LinkException.Reason.NO_DRIVER,
                        "This bus speaks only SMBus, which cannot send 16-bit indexes. Use a full I2C adapter.");
            }
            // I2C_RDWR would talk over a kernel driver's head; this fails if one has the address.
            bus.ioctl(I2C_SLAVE, address);
            return new I2cDev(bus, address);
        } catch (LinkException failure) {
            bus.close();
            throw failure;
        }
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        writeThenRead(bytes, 0);
    }

    @Override
    public byte[] writeThenRead(byte[] bytes, int length) throws LinkException {
        Objects.checkFromIndexSize(0, length, LONGEST_MESSAGE_BYTES);
        outgoing.put(0, bytes);
        describeMessage(0, (short) 0, bytes.length, outgoing);
        describeMessage(1, I2C_M_RD, length, incoming);
        run(length == 0 ? 1 : 2);
        byte[] answer = new byte[length];
        incoming.get(0, answer);
        return answer;
    }

    /** An address that a kernel driver holds is not asked. */
    boolean answers() {
        try {
            bus.ioctl(I2C_SLAVE, address);
            describeMessage(0, I2C_M_RD, 1, incoming);
            run(1);
            return true;
        } catch (LinkException silent) {
            return false;
        }
    }

    private void run(int count) throws LinkException {
        pointerTo(transfer).setPointer(0, pointerTo(messages));
        transfer.putInt(Native.POINTER_SIZE, count);
        if (bus.ioctl(I2C_RDWR, transfer) != count) {
            throw new LinkException(
                    LinkException.Reason.NOISE, "An I2C transfer was cut short. Check the wiring and the pull-ups.");
        }
    }

    @Override
    public void close() {
        bus.close();
    }

    private void describeMessage(int number, short flags, int length, ByteBuffer buffer) {
        int at = number * MESSAGE_STRUCT_BYTES;
        messages.position(at).putShort((short) address).putShort(flags).putShort((short) length);
        pointerTo(messages).setPointer((long) at + BUFFER_POINTER_AT, pointerTo(buffer));
    }

    private static Pointer pointerTo(ByteBuffer buffer) {
        return Native.getDirectBufferPointer(buffer);
    }

    private static ByteBuffer direct(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }
}
