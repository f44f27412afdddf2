package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.common.Progress;
import dev.dualcam.link.usb.UsbLink;
import java.io.IOException;
import java.util.Optional;

/** Carries one command at a time. USB and RS-232 differ only below this line. */
public interface Transport extends AutoCloseable {
    /** Returns exactly the data asked for. A refusal is a stall or a time-out, on either link. */
    byte[] exchange(Request request) throws IOException;

    /** Reads the bulk data that the last reply announced. */
    byte[] readBulk(int sizeBytes, Progress progress) throws IOException;

    /** Stops any transfer under way, and throws away what is left of it. */
    void abort() throws IOException;

    /** The USB link, which video is read from; empty on serial. */
    Optional<UsbLink> usb();

    @Override
    void close();
}
