package dev.dualcam.link.v4l2;

import com.sun.jna.Native;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.linux.DeviceFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** The writing end of a v4l2loopback device, carrying YUYV. Numbers and layouts are from linux/videodev2.h. */
public final class LoopbackDevice implements AutoCloseable {
    public static final int BYTES_PER_PIXEL = 2;

    private static final int READ = 2;
    private static final int READ_WRITE = 3;
    private static final int QUERYCAP = 0;
    private static final int S_FMT = 5;

    private static final int CAPABILITY_BYTES = 104;
    private static final int CAPABILITIES_AT = 84;
    private static final int CAP_VIDEO_OUTPUT = 0x2;

    /** The union in struct v4l2_format holds pointers, so it starts one pointer in. */
    private static final int PIXEL_FORMAT_AT = Native.POINTER_SIZE;

    private static final int FORMAT_BYTES = PIXEL_FORMAT_AT + 200;
    private static final int BUF_TYPE_VIDEO_OUTPUT = 2;
    private static final int PIX_FMT_YUYV = 'Y' | 'U' << 8 | 'Y' << 16 | 'V' << 24;
    private static final int FIELD_NONE = 1;
    private static final int COLORSPACE_SRGB = 8;

    private final DeviceFile file;
    private final String name;

    /** The size of frame that the device agreed to take. */
    public record Size(int width, int height) {}

    private LoopbackDevice(DeviceFile file, String name) {
        this.file = file;
        this.name = name;
    }

    public static LoopbackDevice open(Path device) throws LinkException {
        return over(DeviceFile.open(device), device.toString());
    }

    /** Takes over an open file, and closes it if it is no video output. */
    public static LoopbackDevice over(DeviceFile file, String name) throws LinkException {
        ByteBuffer capability = struct(CAPABILITY_BYTES);
        try {
            file.ioctl(request(READ, QUERYCAP, CAPABILITY_BYTES), capability);
            if ((capability.getInt(CAPABILITIES_AT) & CAP_VIDEO_OUTPUT) == 0) {
                throw new LinkException(
                        LinkException.Reason.NO_DRIVER,
                        name
                                + " does not take video. Dualcam needs a v4l2loopback device that no other program is feeding.");
            }
        } catch (LinkException failure) {
            file.close();
            throw failure;
        }
        return new LoopbackDevice(file, name);
    }

    public String name() {
        return name;
    }

    /** Asks for a size. A device that already has readers keeps the size that they know. */
    public Size configure(int width, int height) throws LinkException {
        int evenWidth = width + width % 2;
        ByteBuffer format = struct(FORMAT_BYTES).putInt(BUF_TYPE_VIDEO_OUTPUT);
        format.position(PIXEL_FORMAT_AT)
                .putInt(evenWidth)
                .putInt(height)
                .putInt(PIX_FMT_YUYV)
                .putInt(FIELD_NONE)
                .putInt(evenWidth * BYTES_PER_PIXEL)
                .putInt(evenWidth * height * BYTES_PER_PIXEL)
                .putInt(COLORSPACE_SRGB);
        file.ioctl(request(READ_WRITE, S_FMT, FORMAT_BYTES), format.rewind());
        format.position(PIXEL_FORMAT_AT);
        Size granted = new Size(format.getInt(), format.getInt());
        if (format.getInt() != PIX_FMT_YUYV || granted.width() % 2 != 0) {
            throw new LinkException(
                    LinkException.Reason.BUSY,
                    name + " is set to another pixel format. Close the programs that use it, and try again.");
        }
        return granted;
    }

    /** Sends one whole frame, as the driver takes each write for a frame. */
    public void write(byte[] yuyv) throws LinkException {
        if (file.write(yuyv, yuyv.length) != yuyv.length) {
            throw new LinkException(
                    LinkException.Reason.NOISE,
                    name + " took only part of a frame. Close the programs that use it, and try again.");
        }
    }

    @Override
    public void close() {
        file.close();
    }

    private static ByteBuffer struct(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }

    /** The kernel's _IOC macro, for the type 'V'. */
    private static long request(int direction, int number, int argumentBytes) {
        return (long) direction << 30 | (long) argumentBytes << 16 | 'V' << 8 | number;
    }
}
