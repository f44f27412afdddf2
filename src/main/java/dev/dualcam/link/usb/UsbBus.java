package dev.dualcam.link.usb;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.windows.DeviceManager;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The computer's USB devices. */
public interface UsbBus {
    /** The real bus. libusb is loaded at its first use. */
    static UsbBus system() {
        return LibUsbBus.INSTANCE;
    }

    List<AttachedDevice> devices() throws LinkException;

    UsbLink open(AttachedDevice device) throws LinkException;

    /** Empty on a system where libusb needs no driver. */
    default Optional<DeviceManager> deviceManager() {
        return Optional.empty();
    }

    /** Returns when a device may have come or gone, and at the latest after {@code limit}. For one thread only. */
    void awaitChange(Duration limit) throws IOException;
}
