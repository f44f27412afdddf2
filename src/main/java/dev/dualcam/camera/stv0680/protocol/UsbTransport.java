package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.common.Progress;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.link.usb.UsbRequest;
import java.time.Duration;
import java.util.Optional;

/** Commands as vendor control requests, and data on the bulk endpoint. */
public final class UsbTransport implements Transport {
    /** How long to listen for data that should not be there. */
    static final Duration SURPLUS_TIMEOUT = Duration.ofMillis(20);

    /** Each takes what comes in one {@link #SURPLUS_TIMEOUT}. Together they outlast the upload of a VGA picture. */
    private static final int MOST_STALE_TRANSFERS = 40;

    private static final int STALE_BUFFER_BYTES = 1024 * BulkEndpoint.PACKET_BYTES;

    private final UsbLink link;
    private final BulkEndpoint endpoint;
    private final BulkReader reader;
    private boolean hasAnswered;

    private UsbTransport(UsbLink link, Trace trace) {
        this.link = link;
        this.endpoint = new BulkEndpoint(link);
        this.reader = new BulkReader(endpoint, trace);
    }

    public static Transport open(UsbLink link, Trace trace) throws LinkException {
        link.claim(BulkEndpoint.INTERFACE);
        return new UsbTransport(link, trace);
    }

    @Override
    public byte[] exchange(Request request) throws LinkException {
        byte[] reply = control(request);
        if (!hasAnswered) {
            // Not sooner, as a camera that has just been plugged in may miss or refuse the selection.
            hasAnswered = true;
            endpoint.select();
        }
        return reply;
    }

    @Override
    public byte[] readBulk(int sizeBytes, Progress progress) throws LinkException {
        byte[] data = reader.read(sizeBytes);
        progress.update(1);
        return data;
    }

    @Override
    public boolean isSending() throws LinkException {
        try {
            return hasPacket(new byte[BulkEndpoint.PACKET_BYTES]);
        } catch (LinkException failure) {
            if (!failure.isTransient()) {
                throw failure;
            }
            return failure.reason() == LinkException.Reason.OVERFLOW;
        }
    }

    @Override
    public void abort() throws LinkException {
        try {
            exchange(Request.of(Opcode.CANCEL_TRANSACTION, 0));
        } catch (LinkException failure) {
            // A camera with nothing to cancel may refuse, and reading to the end also ends a transfer.
            if (failure.reason() != LinkException.Reason.STALL) {
                throw failure;
            }
        }
        byte[] stale = new byte[STALE_BUFFER_BYTES];
        // On macOS a long read that times out seems empty, so only a read of one packet shows that the data has ended.
        for (int i = 0; i < MOST_STALE_TRANSFERS && hasPacket(stale); i++) {
            endpoint.readIfAny(stale, 0, stale.length, SURPLUS_TIMEOUT);
        }
    }

    @Override
    public String whyUnanswered() {
        return "The camera does not answer. Unplug it, wait a few seconds and plug it in again.";
    }

    @Override
    public Optional<BulkEndpoint> usb() {
        return Optional.of(endpoint);
    }

    @Override
    public void close() {
        link.close();
    }

    /** An empty packet does not count: a camera may send those when it has nothing to say. */
    private boolean hasPacket(byte[] scratch) throws LinkException {
        return endpoint.readIfAny(scratch, 0, BulkEndpoint.PACKET_BYTES, SURPLUS_TIMEOUT) > 0;
    }

    private byte[] control(Request request) throws LinkException {
        Opcode opcode = request.opcode();
        int type = opcode.receives() ? UsbRequest.VENDOR_IN : UsbRequest.VENDOR_OUT;
        UsbRequest setup = new UsbRequest(type, opcode.id(), request.parameters(), 0);
        if (!opcode.receives()) {
            link.controlOut(setup, request.data(), REPLY_TIMEOUT);
            return new byte[0];
        }
        byte[] reply = link.controlIn(setup, request.length(), REPLY_TIMEOUT);
        if (reply.length != request.length()) {
            throw BulkReader.wrongLength(reply.length, request.length());
        }
        return reply;
    }
}
