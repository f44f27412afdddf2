package dev.dualcam.service.finder;

import dev.dualcam.link.usb.UsbId;
import java.util.Map;
import java.util.Optional;

/** Cameras that are sold under the same names as ours, but are built on other chips. */
public final class LookAlikes {
    private static final Map<UsbId, String> NAMES = Map.of(
            new UsbId(0x0553, 0x1002), "an STV0674 camera (Barbie, Che-ez! Splash or l'espion xtra)",
            new UsbId(0x08CA, 0x0111), "an Aiptek PenCam VGA+");
    private static final int AIPTEK = 0x08CA;

    private LookAlikes() {}

    public static Optional<String> explain(UsbId id) {
        String name =
                NAMES.getOrDefault(id, id.vendor() == AIPTEK ? "an Aiptek device, such as a PenCam SD or 1.3" : "");
        return name.isEmpty()
                ? Optional.empty()
                : Optional.of("USB device " + id + " is " + name + ", built on another chip that Dualcam does not"
                        + " drive. Try gphoto2, or see whether it opens as a disk.");
    }
}
