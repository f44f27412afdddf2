package dev.dualcam.link.linux;

import dev.dualcam.link.LinkException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** An open Linux device file. Tests put an emulator behind this, so everything above the system calls is real. */
public interface DeviceFile extends AutoCloseable {
    /** Opens a device for reading and writing. */
    static DeviceFile open(Path device) throws LinkException {
        return LibcDeviceFile.open(device);
    }

    /** An ioctl whose argument is a plain number. */
    int ioctl(long request, long argument) throws LinkException;

    /** An ioctl whose argument points at a direct buffer, which the kernel may read and write. */
    int ioctl(long request, ByteBuffer argument) throws LinkException;

    int read(byte[] into, int length) throws LinkException;

    int write(byte[] bytes, int length) throws LinkException;

    @Override
    void close();
}
