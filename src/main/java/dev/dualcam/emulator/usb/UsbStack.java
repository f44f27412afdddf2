package dev.dualcam.emulator.usb;

import dev.dualcam.common.Host;

/** The builds of libusb that Dualcam ships, which fail in different ways. */
public enum UsbStack {
    LINUX(Host.LINUX),
    WINDOWS(Host.WINDOWS),
    MACOS_INTEL(Host.MACOS),
    MACOS_APPLE_SILICON(Host.MACOS);

    final Host host;

    UsbStack(Host host) {
        this.host = host;
    }
}
