package dev.dualcam.service.finder;

import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.service.CameraAddress;

/** A camera on the USB bus, known without opening it. */
public record FoundCamera(String name, AttachedDevice device) {
    public CameraAddress address() {
        return CameraAddress.usb(device.bus(), device.address());
    }
}
