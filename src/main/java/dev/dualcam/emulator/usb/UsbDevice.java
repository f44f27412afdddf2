package dev.dualcam.emulator.usb;

import dev.dualcam.emulator.Cable;
import dev.dualcam.link.usb.IsochronousStream;
import dev.dualcam.link.usb.UsbRequest;

/**
 * What a chip adds to USB. Standard requests, packet rules, halts and timing are dealt with for it. No method may
 * block, and calls come from the host's thread, so a device that others touch guards its own state.
 */
public interface UsbDevice {
    /** From {@link #bulkPacket}: nothing to send yet. */
    int NAK = -1;
    /** From {@link #bulkPacket}: the endpoint halts until the host clears it. */
    int HALT = -2;

    UsbDescriptors descriptors();

    Cable cable();

    /** Answers a vendor or class request. {@code length} is wLength; {@code data} is empty for an inbound request. */
    ControlReply control(UsbRequest request, int length, byte[] data);

    /** Whether a setting that the descriptors list is granted. A host that leaves selects setting 0. */
    default boolean selectSetting(int interfaceNumber, int alternateSetting) {
        return true;
    }

    /** Whether a request to select a setting is acknowledged and then not acted on. */
    default boolean losesSelection() {
        return false;
    }

    /** Whether a request to select the setting that is in force is granted. */
    default boolean repeatsSelection() {
        return true;
    }

    /** Whether the request to clear a halted endpoint is obeyed. */
    default boolean clearsHalts() {
        return true;
    }

    /** Fills {@code packet}, which has the endpoint's size. Returns the bytes used, {@link #NAK} or {@link #HALT}. */
    default int bulkPacket(int endpoint, byte[] packet) {
        return NAK;
    }

    /** How long a bulk byte takes just now, or 0 for no pacing. */
    default double bulkNanosPerByte() {
        return 0;
    }

    /**
     * Fills the packet of the next millisecond, which has the current setting's size. Returns the bytes used, or
     * {@link IsochronousStream#LOST}. A link that does not wait asks as fast as its host reads.
     */
    default int isochronousPacket(int endpoint, byte[] packet) {
        return 0;
    }
}
