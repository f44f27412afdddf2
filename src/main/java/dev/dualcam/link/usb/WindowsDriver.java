package dev.dualcam.link.usb;

import dev.dualcam.link.usb.AlternateSetting.TransferType;
import java.util.Set;

/** The generic driver that Windows must have bound to a camera before libusb can use it. */
public enum WindowsDriver {
    WINUSB("WinUSB"),
    /** The libusb inside usb4java, 1.0.22, refuses isochronous transfers through WinUSB. */
    LIBUSBK("libusbK");

    /** For a device whose descriptors Windows would not give: the CPiA, and the QX3 microscope. */
    private static final Set<UsbId> KNOWN_ISOCHRONOUS = Set.of(new UsbId(0x0553, 0x0002), new UsbId(0x0813, 0x0001));

    private final String title;

    WindowsDriver(String title) {
        this.title = title;
    }

    public static WindowsDriver neededBy(AttachedDevice device) {
        boolean isochronous = device.settings().isEmpty()
                ? KNOWN_ISOCHRONOUS.contains(device.id())
                : device.has(TransferType.ISOCHRONOUS) && !device.has(TransferType.BULK);
        return isochronous ? LIBUSBK : WINUSB;
    }

    /** As Zadig spells it. */
    public String title() {
        return title;
    }
}
