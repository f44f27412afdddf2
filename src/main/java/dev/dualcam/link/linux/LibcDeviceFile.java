package dev.dualcam.link.linux;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.dualcam.link.LinkException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.IntSupplier;

/** A device file reached through the C library. */
final class LibcDeviceFile implements DeviceFile {
    private static final int O_RDWR_CLOEXEC = 0x2 | 0x8_0000;

    private interface Libc extends Library {
        Libc INSTANCE = Native.load("c", Libc.class);

        int open(String path, int flags) throws LastErrorException;

        int ioctl(int descriptor, NativeLong request, Object... argument) throws LastErrorException;

        NativeLong read(int descriptor, byte[] into, NativeLong length) throws LastErrorException;

        NativeLong write(int descriptor, byte[] bytes, NativeLong length) throws LastErrorException;

        int close(int descriptor);

        String strerror(int errno);
    }

    private final Path path;
    private final int descriptor;
    private boolean closed;

    private LibcDeviceFile(Path path, int descriptor) {
        this.path = path;
        this.descriptor = descriptor;
    }

    static DeviceFile open(Path path) throws LinkException {
        if (!Platform.isLinux()) {
            throw new LinkException(LinkException.Reason.NO_DRIVER, "Dualcam can open " + path + " only on Linux.");
        }
        return new LibcDeviceFile(path, call(path, () -> Libc.INSTANCE.open(path.toString(), O_RDWR_CLOEXEC)));
    }

    @Override
    public int ioctl(long request, long argument) throws LinkException {
        return call(path, () -> Libc.INSTANCE.ioctl(descriptor, unsigned(request), unsigned(argument)));
    }

    @Override
    public int ioctl(long request, ByteBuffer argument) throws LinkException {
        Pointer pointer = Native.getDirectBufferPointer(argument);
        try {
            return call(path, () -> Libc.INSTANCE.ioctl(descriptor, unsigned(request), pointer));
        } finally {
            Reference.reachabilityFence(argument);
        }
    }

    @Override
    public int read(byte[] into, int length) throws LinkException {
        Objects.checkFromIndexSize(0, length, into.length);
        return call(
                path,
                () -> Libc.INSTANCE.read(descriptor, into, unsigned(length)).intValue());
    }

    @Override
    public int write(byte[] bytes, int length) throws LinkException {
        Objects.checkFromIndexSize(0, length, bytes.length);
        return call(
                path,
                () -> Libc.INSTANCE.write(descriptor, bytes, unsigned(length)).intValue());
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            Libc.INSTANCE.close(descriptor);
        }
    }

    private static NativeLong unsigned(long value) {
        return new NativeLong(value, true);
    }

    private static int call(Path path, IntSupplier systemCall) throws LinkException {
        try {
            return systemCall.getAsInt();
        } catch (LastErrorException failure) {
            Errno errno = Errno.of(failure.getErrorCode());
            String cause = Libc.INSTANCE.strerror(failure.getErrorCode());
            throw new LinkException(
                    errno.reason(), "Cannot use " + path + ": " + cause + ". " + errno.remedy(), failure);
        }
    }
}
