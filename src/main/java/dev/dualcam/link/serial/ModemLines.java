package dev.dualcam.link.serial;

import dev.dualcam.link.LinkException;

/**
 * The handshake lines of a serial adapter, used as two outputs and an input. True is the high level on a TTL adapter's
 * pin, which RS-232 calls "not asserted".
 */
public interface ModemLines extends AutoCloseable {
    void setRts(boolean high) throws LinkException;

    void setDtr(boolean high) throws LinkException;

    boolean isCtsHigh() throws LinkException;

    @Override
    void close();
}
