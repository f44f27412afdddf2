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

    private static final int MOST_STALE_TRANSFERS = 8;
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
        UsbTransport transport = new UsbTransport(link, trace);
        transport.endpoint.select();
        return transport;
    }

    @Override
    public byte[] exchange(Request request) throws LinkException {
        byte[] reply = control(request);
        if (!hasAnswered) {
            // A camera that had only just been plugged in may have missed the first selection.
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
            // An empty packet is no sign: a camera may send those when it has nothing to say.
            return endpoint.read(new byte[BulkEndpoint.PACKET_BYTES], 0, BulkEndpoint.PACKET_BYTES, SURPLUS_TIMEOUT)
                    > 0;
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
        endpoint.selectUnlessProven();
        byte[] stale = new byte[STALE_BUFFER_BYTES];
        for (int i = 0; i < MOST_STALE_TRANSFERS; i++) {
            if (endpoint.readIfAny(stale, 0, stale.length, SURPLUS_TIMEOUT) == 0) {
                return;
            }
        }
    }

    @Override
    public String whyUnanswered() {
        return "The camera does not answer. Unplug it, wait a few seconds and plug it in again.";
    }

    @Override
    public Optional<UsbLink> usb() {
        return Optional.of(link);
    }

    @Override
    public void close() {
        link.close();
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
