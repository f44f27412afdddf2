package dev.dualcam.service.family;

import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.Connection;
import java.io.IOException;
import java.util.List;
import java.util.Map;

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

    /** Takes over a link to one of {@link #usbModels}. If this throws, the caller closes the link. */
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
