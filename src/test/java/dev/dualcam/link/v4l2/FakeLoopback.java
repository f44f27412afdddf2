package dev.dualcam.link.v4l2;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.linux.DeviceFile;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/** A v4l2loopback device behind its system calls, with the request numbers and offsets of 64-bit Linux. */
public final class FakeLoopback implements DeviceFile {
    private static final long VIDIOC_QUERYCAP = 0x8068_5600L;
    private static final long VIDIOC_S_FMT = 0xC0D0_5605L;

    public final List<byte[]> frames = new CopyOnWriteArrayList<>();
    public volatile boolean closed;
    public volatile int[] pixelFormat;
    public int capabilities = 0x8520_0003;

    /** Width, height and format, when readers have already fixed them. */
    public int[] fixed = {};

    @Override
    public int ioctl(long request, ByteBuffer argument) throws LinkException {
        if (request == VIDIOC_QUERYCAP && argument.capacity() == 104) {
            argument.putInt(84, capabilities);
            return 0;
        }
        if (request == VIDIOC_S_FMT && argument.capacity() == 208 && argument.getInt(0) == 2) {
            pixelFormat =
                    IntStream.range(0, 7).map(i -> argument.getInt(8 + 4 * i)).toArray();
            for (int i = 0; i < fixed.length; i++) {
                argument.putInt(8 + 4 * i, fixed[i]);
            }
            return 0;
        }
        return ioctl(request, 0);
    }

    @Override
    public int ioctl(long request, long argument) throws LinkException {
        throw new LinkException(LinkException.Reason.NO_DRIVER, "Inappropriate ioctl " + Long.toHexString(request));
    }

    @Override
    public int read(byte[] into, int length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int write(byte[] bytes, int length) {
        frames.add(Arrays.copyOf(bytes, length));
        return length;
    }

    @Override
    public void close() {
        closed = true;
    }
}
