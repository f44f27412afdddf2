package dev.dualcam.link.i2c;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.linux.DeviceFile;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Linux's side of i2c-dev, with one device on the bus. JNA lays out the kernel's structures by C's own rules. */
public final class FakeI2cDev implements DeviceFile {
    public final List<String> calls = new ArrayList<>();
    public final List<String> unanswered = new ArrayList<>();
    public long functions = 0x0EFF_0001;
    public boolean addressTaken;
    public boolean cutsShort;
    public boolean closed;

    private final int address;
    private final I2cLink device;

    /** struct i2c_rdwr_ioctl_data */
    @Structure.FieldOrder({"msgs", "nmsgs"})
    public static class Transfer extends Structure {
        public Pointer msgs;
        public int nmsgs;

        Transfer(Pointer at) {
            super(at);
            read();
        }
    }

    /** struct i2c_msg */
    @Structure.FieldOrder({"addr", "flags", "len", "buf"})
    public static class Message extends Structure {
        public short addr;
        public short flags;
        public short len;
        public Pointer buf;

        Message(Pointer at) {
            super(at);
            read();
        }
    }

    public FakeI2cDev(int address, I2cLink device) {
        this.address = address;
        this.device = device;
    }

    @Override
    public int ioctl(long request, long argument) throws LinkException {
        assertThat(request).as("I2C_SLAVE").isEqualTo(0x0703);
        calls.add("I2C_SLAVE %02X".formatted(argument));
        if (addressTaken) {
            throw new LinkException(LinkException.Reason.BUSY, "Device or resource busy");
        }
        return 0;
    }

    @Override
    public int ioctl(long request, ByteBuffer argument) throws LinkException {
        Pointer pointer = Native.getDirectBufferPointer(argument);
        if (request == 0x0705) {
            calls.add("I2C_FUNCS");
            pointer.setNativeLong(0, new NativeLong(functions));
            return 0;
        }
        assertThat(request).as("I2C_RDWR").isEqualTo(0x0707);
        Transfer transfer = new Transfer(pointer);
        Message write = new Message(transfer.msgs);
        if (write.addr != address) {
            unanswered.add("%02X %s".formatted(write.addr, write.flags == 1 ? "read" : "write"));
            throw new LinkException(LinkException.Reason.TIMEOUT, "No such device or address");
        }
        if (write.flags == 1) {
            calls.add("I2C_RDWR {%02X 1 length %d}".formatted(write.addr, write.len));
            return transfer.nmsgs;
        }
        byte[] bytes = write.buf.getByteArray(0, write.len);
        String call = "I2C_RDWR {%02X %d %s}"
                .formatted(write.addr, write.flags, HexFormat.of().formatHex(bytes));
        if (transfer.nmsgs == 1) {
            device.write(bytes);
        } else {
            Message read = new Message(transfer.msgs.share(write.size()));
            read.buf.write(0, device.writeThenRead(bytes, read.len), 0, read.len);
            call += " {%02X %d length %d}".formatted(read.addr, read.flags, read.len);
        }
        calls.add(call);
        return transfer.nmsgs - (cutsShort ? 1 : 0);
    }

    @Override
    public int read(byte[] into, int length) {
        throw new AssertionError("a plain read has no repeated start");
    }

    @Override
    public int write(byte[] bytes, int length) {
        throw new AssertionError("a plain write has no repeated start");
    }

    @Override
    public void close() {
        closed = true;
    }
}
