package dev.dualcam.link.usb;

import dev.dualcam.link.LinkException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** The computer's USB devices. */
public interface UsbBus {
    /** The real bus. libusb is loaded at its first use. */
    static UsbBus system() {
        return LibUsbBus.INSTANCE;
    }

    List<AttachedDevice> devices() throws LinkException;

    UsbLink open(AttachedDevice device) throws LinkException;

    /** Returns when a device may have come or gone, and at the latest after {@code limit}. For one thread only. */
    void awaitChange(Duration limit) throws IOException;
}
