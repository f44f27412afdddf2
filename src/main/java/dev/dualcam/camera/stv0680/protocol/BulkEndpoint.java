package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.LinkException.Reason;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.UsbLink;
import java.time.Duration;

/**
 * The endpoint that pictures and video come from. It exists only in the interface's second setting. A camera may refuse
 * to select that twice, which does harm on Windows and macOS, so it is selected again only after a failed read.
 */
public final class BulkEndpoint {
    public static final int ADDRESS = 0x82;
    public static final int PACKET_BYTES = 64;
    static final int INTERFACE = 0;

    private static final int SETTING = 1;

    private final UsbLink link;
    /** Only data shows that the setting has been taken: macOS reports a refusal as success. */
    private boolean lastReadWorked;

    BulkEndpoint(UsbLink link) {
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

    public UsbId deviceId() {
        return link.id();
    }

    /** Reads one transfer that is due. If that fails, the endpoint is made ready for the next read. */
    public int read(byte[] into, int offset, int length, Duration timeout) throws LinkException {
        try {
            return transfer(into, offset, length, timeout);
        } catch (LinkException failure) {
            throw afterMending(failure);
        }
    }

    /** Reads what may or may not come. Returns 0 in place of silence or a halt. */
    int readIfAny(byte[] into, int offset, int length, Duration timeout) throws LinkException {
        try {
            return transfer(into, offset, length, timeout);
        } catch (LinkException failure) {
            if (failure.reason() != Reason.TIMEOUT && afterMending(failure).reason() != Reason.STALL) {
                throw failure;
            }
            return 0;
        }
    }

    /** A refusal is no failure yet, as commands need no endpoint. */
    void select() throws LinkException {
        isObeyed(() -> link.selectSetting(INTERFACE, SETTING));
    }

    private int transfer(byte[] into, int offset, int length, Duration timeout) throws LinkException {
        int count = link.bulkIn(ADDRESS, into, offset, length, timeout);
        lastReadWorked = true;
        return count;
    }

    /** Returns the failure to report. */
    private LinkException afterMending(LinkException failure) throws LinkException {
        // An overflow is data too.
        if (!failure.isTransient() || failure.reason() == Reason.OVERFLOW) {
            return failure;
        }
        // No published driver needs clear-halt, so a camera may refuse it. Selecting also ends a halt.
        boolean halted = failure.reason() == Reason.STALL && !isObeyed(() -> link.clearHalt(ADDRESS));
        if (halted) {
            // By way of the first setting, so that there is no repeat for the camera to refuse.
            isObeyed(() -> link.selectSetting(INTERFACE, 0));
        }
        boolean inDoubt = halted || !lastReadWorked;
        lastReadWorked = false;
        if (inDoubt && !isObeyed(() -> link.selectSetting(INTERFACE, SETTING))) {
            throw new LinkException(
                    Reason.NOISE, "The camera refuses its USB setting. Unplug it, plug it in and try again.", failure);
        }
        return failure;
    }

    private interface StandardRequest {
        void send() throws LinkException;
    }

    private static boolean isObeyed(StandardRequest request) throws LinkException {
        try {
            request.send();
            return true;
        } catch (LinkException failure) {
            if (failure.isTransient() || failure.reason() == Reason.NO_BANDWIDTH) {
                return false;
            }
            throw failure;
        }
    }
}
