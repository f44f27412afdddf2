package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.common.Progress;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.link.usb.UsbRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** Commands as vendor control requests, and data on the bulk endpoint. */
public final class UsbTransport implements Transport {
    public static final int BULK_ENDPOINT = 0x82;
    public static final int PACKET_BYTES = 64;

    private static final int INTERFACE = 0;
    private static final int SETTING_WITH_ENDPOINT = 1;
    private static final Duration CONTROL_TIMEOUT = Duration.ofSeconds(1);
    private static final Duration BULK_TIMEOUT = Duration.ofSeconds(2);
    /** How long to listen for data that should not be there. */
    private static final Duration SURPLUS_TIMEOUT = Duration.ofMillis(20);
    /** A fifth of the real rate. */
    private static final int SLOWEST_BYTES_PER_MILLISECOND = 100;

    private static final int MOST_EMPTY_TRANSFERS = 1000;
    private static final int MOST_STALE_TRANSFERS = 8;
    private static final int STALE_BUFFER_BYTES = 1024 * PACKET_BYTES;

    private final UsbLink link;
    private final Trace trace;
    private boolean endpointSelected;

    private UsbTransport(UsbLink link, Trace trace) {
        this.link = link;
        this.trace = trace;
    }

    public static Transport open(UsbLink link, Trace trace) throws LinkException {
        link.claim(INTERFACE);
        return new UsbTransport(link, trace);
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

    @Override
    public byte[] exchange(Request request) throws LinkException {
        selectEndpoint();
        Opcode opcode = request.opcode();
        int type = opcode.receives() ? UsbRequest.VENDOR_IN : UsbRequest.VENDOR_OUT;
        UsbRequest setup = new UsbRequest(type, opcode.id(), request.parameters(), 0);
        if (!opcode.receives()) {
            link.controlOut(setup, request.data(), CONTROL_TIMEOUT);
            return new byte[0];
        }
        byte[] reply = link.controlIn(setup, request.length(), CONTROL_TIMEOUT);
        if (reply.length != request.length()) {
            throw wrongLength(reply.length, request.length());
        }
        return reply;
    }

    /** The length, not the look of the data, decides whether a junk packet came first: a picture may start alike. */
    @Override
    public byte[] readBulk(int sizeBytes, Progress progress) throws IOException {
        byte[] buffer = new byte[sizeBytes + 4 * PACKET_BYTES];
        int received = readAtLeast(sizeBytes, buffer);
        boolean junkFirst = startsWithJunk(buffer, received);
        boolean ended = false;
        if (junkFirst && received < sizeBytes + PACKET_BYTES) {
            int rest = readIfAny(buffer, received, PACKET_BYTES, CONTROL_TIMEOUT);
            received += rest;
            ended = rest < PACKET_BYTES;
        }
        // Only a short packet shows that nothing more is coming, and a camera may stay busy until an empty one is read.
        if (!ended && received % PACKET_BYTES == 0) {
            received += readIfAny(buffer, received, PACKET_BYTES, SURPLUS_TIMEOUT);
        }
        int skipped = received - sizeBytes;
        if (skipped != 0 && !(junkFirst && skipped == PACKET_BYTES)) {
            throw wrongLength(received, sizeBytes);
        }
        if (skipped > 0) {
            trace.record("  dropped a junk packet");
        }
        progress.update(1);
        return Arrays.copyOfRange(buffer, skipped, received);
    }

    @Override
    public void abort() throws LinkException {
        exchange(Request.of(Opcode.CANCEL_TRANSACTION, 0));
        link.clearHalt(BULK_ENDPOINT);
        byte[] stale = new byte[STALE_BUFFER_BYTES];
        for (int i = 0; i < MOST_STALE_TRANSFERS; i++) {
            if (readIfAny(stale, 0, stale.length, SURPLUS_TIMEOUT) == 0) {
                return;
            }
        }
    }

    @Override
    public Optional<UsbLink> usb() {
        return Optional.of(link);
    }

    @Override
    public void close() {
        link.close();
    }

    /** Done with the first command, so that it is retried while a camera that was just plugged in is silent. */
    private void selectEndpoint() throws LinkException {
        if (endpointSelected) {
            return;
        }
        try {
            link.selectSetting(INTERFACE, SETTING_WITH_ENDPOINT);
        } catch (LinkException failure) {
            // A bulk endpoint reserves no bandwidth, so this is silence by another name.
            throw failure.reason() == LinkException.Reason.NO_BANDWIDTH ? LinkException.timeout() : failure;
        }
        endpointSelected = true;
    }

    private int readAtLeast(int sizeBytes, byte[] buffer) throws LinkException {
        Duration timeout = BULK_TIMEOUT.plusMillis(sizeBytes / SLOWEST_BYTES_PER_MILLISECOND);
        // Room for a junk packet, unless no short packet would end the longer read.
        int spare = sizeBytes % PACKET_BYTES == 0 ? 0 : PACKET_BYTES;
        int received = 0;
        for (int empty = 0; received < sizeBytes; ) {
            int wholePackets = (sizeBytes - received + PACKET_BYTES - 1) / PACKET_BYTES * PACKET_BYTES;
            int count = link.bulkIn(BULK_ENDPOINT, buffer, received, wholePackets + spare, timeout);
            if (count == 0 && ++empty > MOST_EMPTY_TRANSFERS) {
                throw wrongLength(received, sizeBytes);
            }
            received += count;
            // A transfer that ended early seldom goes on, so the rest is not awaited for as long.
            timeout = count > 0 ? BULK_TIMEOUT : timeout;
        }
        return received;
    }

    private int readIfAny(byte[] into, int offset, int length, Duration timeout) throws LinkException {
        try {
            return link.bulkIn(BULK_ENDPOINT, into, offset, length, timeout);
        } catch (LinkException failure) {
            if (failure.reason() == LinkException.Reason.TIMEOUT || failure.reason() == LinkException.Reason.STALL) {
                return 0;
            }
            throw failure;
        }
    }

    private static LinkException wrongLength(int received, int expected) {
        return new LinkException(
                LinkException.Reason.NOISE,
                "The camera sent " + received + " bytes in place of " + expected + ". Try another cable or port.");
    }
}
