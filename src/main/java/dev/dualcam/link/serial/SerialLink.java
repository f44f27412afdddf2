package dev.dualcam.link.serial;

import dev.dualcam.link.LinkException;
import java.time.Duration;

/** An open serial port at 115200 8N1, used by one thread at a time. */
public interface SerialLink extends AutoCloseable {
    void write(byte[] bytes) throws LinkException;

    /** Waits for at least one byte and returns how many were read, or 0 if none came in time. */
    int read(byte[] into, int offset, int length, Duration timeout) throws LinkException;

    @Override
    void close();
}
