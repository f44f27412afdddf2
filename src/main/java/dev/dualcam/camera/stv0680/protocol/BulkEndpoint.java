package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.UsbLink;
import java.time.Duration;

/** The endpoint that pictures and video come from. It exists only in the interface's second setting. */
public final class BulkEndpoint {
    public static final int ADDRESS = 0x82;
    public static final int PACKET_BYTES = 64;
    static final int INTERFACE = 0;

    private static final int SETTING = 1;

    private final UsbLink link;
    private boolean hasDelivered;

    public BulkEndpoint(UsbLink link) {
        this.link = link;
    }

    /** Whether the bytes start with the packet of ED 15 pairs that some cameras put before a picture. */
    public static boolean startsWithJunk(byte[] bytes, int length) {
        if (length < PACKET_BYTES) {
            return false;
        }
        for (int i = 0; i < PACKET_BYTES; i += 2) {
            if (bytes[i] != (byte) 0xED || bytes[i + 1] != 0x15) {
                return false;
            }
        }
        return true;
    }

    /** Reads one transfer. If the endpoint has halted, it is freed for the next read. */
    public int read(byte[] into, int offset, int length, Duration timeout) throws LinkException {
        try {
            int count = link.bulkIn(ADDRESS, into, offset, length, timeout);
            hasDelivered = true;
            return count;
        } catch (LinkException failure) {
            if (failure.reason() == LinkException.Reason.STALL) {
                // No published driver needs clear-halt, so a camera may refuse it. Selecting also ends a halt.
                optionally(() -> link.clearHalt(ADDRESS));
                select();
            } else if (failure.reason() == LinkException.Reason.NOT_FOUND) {
                throw new LinkException(
                        LinkException.Reason.NOISE,
                        "The camera did not take its USB setting. Unplug it, plug it in and try again.",
                        failure);
            }
            throw failure;
        }
    }

    /** Returns 0 in place of silence or a halt. */
    int readIfAny(byte[] into, int offset, int length, Duration timeout) throws LinkException {
        try {
            return read(into, offset, length, timeout);
        } catch (LinkException failure) {
            if (Transport.mayBeRefusal(failure)) {
                return 0;
            }
            throw failure;
        }
    }

    /** Selects the setting. Its result proves nothing: macOS reports a failure as success, and a camera may refuse a repeat. */
    void select() throws LinkException {
        optionally(() -> link.selectSetting(INTERFACE, SETTING));
    }

    /** Only data shows that the setting has been taken. */
    void selectUnlessProven() throws LinkException {
        if (!hasDelivered) {
            select();
        }
    }

    private interface StandardRequest {
        void send() throws LinkException;
    }

    private static void optionally(StandardRequest request) throws LinkException {
        try {
            request.send();
        } catch (LinkException failure) {
            if (failure.reason() == LinkException.Reason.UNPLUGGED) {
                throw failure;
            }
        }
    }
}
