package dev.dualcam.service.family;

import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.AlternateSetting;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.Connection;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The ways to reach the cameras of one chip. Asking a family what it offers must be quick, and opens nothing. */
public interface CameraFamily {
    /** The names that may follow {@code demo:}. */
    List<String> demoModels();

    /** Opens the real driver on an emulator of one of {@link #demoModels}, paced like the real thing. */
    Connection openDemo(String model, Trace trace) throws IOException;

    /** The USB ids that it drives, each with a name for people. */
    default Map<UsbId, String> usbModels() {
        return Map.of();
    }

    /** The name of its chip, if a device has that chip's interfaces. That tells what is behind an id which the user added. */
    default Optional<String> chipWith(List<AlternateSetting> settings) {
        return Optional.empty();
    }

    /** The name of a device that it drives: one of {@link #usbModels}, or one that shows beyond doubt what it is. */
    default Optional<String> recognise(AttachedDevice device) {
        return Optional.ofNullable(usbModels().get(device.id()));
    }

    /** Whether its USB cameras have a memory to download. */
    default boolean storesPictures() {
        return false;
    }

    /** Takes over a link to a device that it drives. If this throws, the caller closes the link. */
    default Connection openUsb(UsbLink link, Trace trace) throws IOException {
        throw new UnsupportedOperationException("no USB in this family");
    }

    /** Its own forms of address, as help shows them, such as "serial:DEVICE". The part before the colon is the scheme. */
    default List<String> addressForms() {
        return List.of();
    }

    /** Opens an address whose scheme is that of one of {@link #addressForms}. */
    default Connection open(CameraAddress address, Trace trace) throws IOException {
        throw new UnsupportedOperationException("no addresses in this family");
    }
}
