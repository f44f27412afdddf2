package dev.dualcam.link.usb;

import dev.dualcam.link.LinkException;
import java.time.Duration;

/** An open USB device, used by one thread at a time. Closing it hands the device back to the kernel's driver. */
public interface UsbLink extends AutoCloseable {
    UsbId id();

    /** The first configuration's descriptor with all that follows it, as the device sends it. */
    byte[] configurationDescriptor() throws LinkException;

    /** Takes an interface, from the kernel's driver if need be. */
    void claim(int interfaceNumber) throws LinkException;

    /** A refusal is tried once more, on a fresh claim. macOS reports one as success, and the next read then fails. */
    void selectSetting(int interfaceNumber, int alternateSetting) throws LinkException;

    /** Returns what the device sent, which may be less than {@code length}. */
    byte[] controlIn(UsbRequest request, int length, Duration timeout) throws LinkException;

    void controlOut(UsbRequest request, byte[] data, Duration timeout) throws LinkException;

    /**
     * Reads one transfer, which ends at {@code length} bytes or at a short packet, and returns its size. A transfer
     * that times out throws, unless it has some bytes to return. macOS drops those, so a time-out shows silence only
     * if a single packet was asked for.
     */
    int bulkIn(int endpoint, byte[] into, int offset, int length, Duration timeout) throws LinkException;

    void clearHalt(int endpoint) throws LinkException;

    /** Starts receiving a packet each millisecond. Control transfers may go on meanwhile. */
    IsochronousStream openIsochronous(int endpoint, int packetBytes) throws LinkException;

    @Override
    void close();
}
