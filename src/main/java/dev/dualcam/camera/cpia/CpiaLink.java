package dev.dualcam.camera.cpia;

import dev.dualcam.link.usb.UsbRequest;
import java.io.IOException;
import java.util.Map;

/** What differs between USB and the parallel port. A command is the same eight bytes on both. */
interface CpiaLink extends AutoCloseable {
    /** For people. */
    String name();

    /** Facts about the link, for the camera's identity. */
    Map<String, String> details();

    boolean hasBandwidthChoice();

    void write(UsbRequest request, byte[] data) throws IOException;

    byte[] read(UsbRequest request, int length) throws IOException;

    /** Makes a camera that is set up send its frames. {@code bandwidth} is 0 for the highest, then 1 and 2. */
    Feed startFeed(CommandChannel commands, Size size, int bandwidth) throws IOException;

    @Override
    void close();
}
