package dev.dualcam.link.usb;

import dev.dualcam.link.LinkException;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.usb4java.LibUsb;

/**
 * libusb's calls on one open device, which return its own result codes. The emulator implements them too, so that it
 * can produce only the failures that libusb does, and {@link LibUsbLink} deals with both alike.
 */
public interface LibUsbHandle {
    int SUCCESS = LibUsb.SUCCESS;
    int IO = LibUsb.ERROR_IO;
    int NO_DEVICE = LibUsb.ERROR_NO_DEVICE;
    int NOT_FOUND = LibUsb.ERROR_NOT_FOUND;
    int TIMEOUT = LibUsb.ERROR_TIMEOUT;
    int OVERFLOW = LibUsb.ERROR_OVERFLOW;
    int PIPE = LibUsb.ERROR_PIPE;
    int OTHER = LibUsb.ERROR_OTHER;

    /** Takes an interface, from the kernel's driver if need be. */
    int claim(int interfaceNumber);

    int release(int interfaceNumber);

    int selectSetting(int interfaceNumber, int alternateSetting);

    /** Sends all of {@code data}, or receives into it. A result that is no error is the number of bytes. */
    int control(UsbRequest request, byte[] data, Duration timeout);

    /** Moves the position of {@code into} past the bytes that libusb reports, even if it fails. */
    int bulkIn(int endpoint, ByteBuffer into, Duration timeout);

    int clearHalt(int endpoint);

    IsochronousStream openIsochronous(int endpoint, int packetBytes) throws LinkException;

    /** Lists the bus. Throws if that cannot be done. */
    boolean isListed() throws LinkException;

    /** Releases every interface, and hands it back to the kernel's driver. */
    void close();
}
