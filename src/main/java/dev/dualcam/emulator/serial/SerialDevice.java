package dev.dualcam.emulator.serial;

import dev.dualcam.emulator.Cable;

/** The far end of a serial line. No method may block, and a device that others touch guards its own state. */
public interface SerialDevice {
    Cable cable();

    void receive(byte[] bytes);

    /** Nothing has come for a while, so half a message will not be completed. */
    void lineWentQuiet();

    int bytesToSend();

    /** Sends up to {@code length} bytes, and returns how many. */
    int transmit(byte[] into, int offset, int length);

    /** How long a byte takes, or 0 for no pacing. */
    double nanosPerByte();
}
