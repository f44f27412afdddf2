package dev.dualcam.link.usb;

import dev.dualcam.link.LinkException;
import java.time.Duration;

/** The packets of an isochronous endpoint, in order, empty ones included. */
public interface IsochronousStream extends AutoCloseable {
    /** Stands for a packet that the bus lost or damaged. */
    int LOST = -1;

    /** Copies the next packet to the start of {@code into}, and returns its size or {@link #LOST}. */
    int read(byte[] into, Duration timeout) throws LinkException;

    @Override
    void close();
}
