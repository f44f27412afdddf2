package dev.dualcam.link.usb;

import java.util.Locale;

/** A device on the bus, known without opening it. */
public record AttachedDevice(int bus, int address, UsbId id) {
    /** Its device file on Linux. */
    public String node() {
        return String.format(Locale.ROOT, "/dev/bus/usb/%03d/%03d", bus, address);
    }
}
