package dev.dualcam.link.parport;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.linux.DeviceFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The ioctls of linux/ppdev.h, as x86 and ARM encode them. */
final class Ppdev {
    static final long SET_MODE = 0x4004_7080L;
    static final long READ_STATUS = 0x8001_7081L;
    static final long CHANGE_CONTROL = 0x4002_708EL;
    static final long READ_DATA = 0x8001_7085L;
    static final long WRITE_DATA = 0x4001_7086L;
    static final long CLAIM = 0x708BL;
    static final long RELEASE = 0x708CL;
    static final long EXCLUSIVE = 0x708FL;
    static final long DATA_DIRECTION = 0x4004_7090L;
    static final long NEGOTIATE = 0x4004_7091L;
    static final long CAPABILITIES = 0x8004_7097L;

    /** FIONBIO, which any file takes. Without it, a read from a silent peripheral never returns. */
    static final long NON_BLOCKING = 0x5421L;

    static final int CAN_TRISTATE = 0x02;
    static final int CAN_ECP = 0x08;

    private final DeviceFile file;
    private final ByteBuffer argument = ByteBuffer.allocateDirect(Integer.BYTES).order(ByteOrder.nativeOrder());

    Ppdev(DeviceFile file) {
        this.file = file;
    }

    DeviceFile file() {
        return file;
    }

    void call(long request) throws LinkException {
        file.ioctl(request, 0);
    }

    int getByte(long request) throws LinkException {
        file.ioctl(request, argument);
        return Byte.toUnsignedInt(argument.get(0));
    }

    int getInt(long request) throws LinkException {
        file.ioctl(request, argument);
        return argument.getInt(0);
    }

    void putByte(long request, int value) throws LinkException {
        file.ioctl(request, argument.put(0, (byte) value));
    }

    void putBytes(long request, int first, int second) throws LinkException {
        file.ioctl(request, argument.put(0, (byte) first).put(1, (byte) second));
    }

    void putInt(long request, int value) throws LinkException {
        file.ioctl(request, argument.putInt(0, value));
    }
}
