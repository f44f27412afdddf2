package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import java.time.Duration;
import java.util.Arrays;

/** Reads announced data from USB, which checks each packet but not that all came, nor that none was added. */
final class BulkReader {
    private static final int PACKET_BYTES = BulkEndpoint.PACKET_BYTES;
    private static final Duration REST_TIMEOUT = Duration.ofSeconds(2);

    /** A fifth of the real rate. */
    private static final int SLOWEST_BYTES_PER_MILLISECOND = 100;

    private static final int MOST_EMPTY_TRANSFERS = 1000;

    /** Two are too few, since the same packet can be lost twice. */
    private static final int AMBIGUOUS_READS_TO_AGREE = 4;

    private final BulkEndpoint endpoint;
    private final Trace trace;
    private byte[] lastAmbiguous = new byte[0];
    private int agreeingReads;

    /** {@code pieced} if data went on after a short packet, which should have been the last. */
    private record Received(int bytes, boolean pieced) {}

    BulkReader(BulkEndpoint endpoint, Trace trace) {
        this.endpoint = endpoint;
        this.trace = trace;
    }

    /** Throws a transient failure if the data has another length, or is ambiguous and must be asked for again. */
    byte[] read(int sizeBytes) throws LinkException {
        byte[] buffer = new byte[sizeBytes + 4 * PACKET_BYTES];
        Received first = readAtLeast(sizeBytes, buffer);
        int received = first.bytes();
        boolean junkFirst = BulkEndpoint.startsWithJunk(buffer, received);
        boolean ended = received % PACKET_BYTES != 0;
        if (junkFirst && !ended && received < sizeBytes + PACKET_BYTES) {
            int rest = endpoint.readIfAny(buffer, received, PACKET_BYTES, REST_TIMEOUT);
            received += rest;
            ended = rest < PACKET_BYTES;
        }
        // Only a short packet shows that nothing more is coming, and a camera may stay busy until an empty one is read.
        if (!ended) {
            received += endpoint.readIfAny(buffer, received, PACKET_BYTES, UsbTransport.SURPLUS_TIMEOUT);
        }
        int skipped = received - sizeBytes;
        if (skipped != 0 && !(junkFirst && skipped == PACKET_BYTES)) {
            throw wrongLength(received, sizeBytes);
        }
        byte[] data = Arrays.copyOfRange(buffer, skipped, received);
        if (skipped > 0) {
            trace.record("  dropped a junk packet");
        }
        // A stray packet and a lost one can cancel out in length. But an entry may also just start like junk.
        if (first.pieced() || (junkFirst && skipped == 0)) {
            requireAgreement(data);
        }
        agreeingReads = 0;
        return data;
    }

    private void requireAgreement(byte[] data) throws LinkException {
        agreeingReads = Arrays.equals(data, lastAmbiguous) ? agreeingReads + 1 : 1;
        lastAmbiguous = data;
        if (agreeingReads < AMBIGUOUS_READS_TO_AGREE) {
            trace.record("  the length is right, but a packet may be stray");
            throw new LinkException(
                    LinkException.Reason.NOISE,
                    "The camera's data seems to have a stray packet in it. Try another cable or port.");
        }
    }

    private Received readAtLeast(int sizeBytes, byte[] buffer) throws LinkException {
        Duration timeout = Transport.REPLY_TIMEOUT.plusMillis(sizeBytes / SLOWEST_BYTES_PER_MILLISECOND);
        // Room for a junk packet, unless no short packet would end the longer read.
        int spare = sizeBytes % PACKET_BYTES == 0 ? 0 : PACKET_BYTES;
        int received = 0;
        boolean pieced = false;
        for (int empty = 0; received < sizeBytes; ) {
            int wholePackets = (sizeBytes - received + PACKET_BYTES - 1) / PACKET_BYTES * PACKET_BYTES;
            int count = endpoint.read(buffer, received, wholePackets + spare, timeout);
            if (count == 0 && ++empty > MOST_EMPTY_TRANSFERS) {
                throw wrongLength(received, sizeBytes);
            }
            pieced |= received % PACKET_BYTES != 0;
            received += count;
            // A transfer that ended early seldom goes on, so the rest is not awaited for as long.
            timeout = count > 0 ? REST_TIMEOUT : timeout;
        }
        return new Received(received, pieced);
    }

    static LinkException wrongLength(int received, int expected) {
        return new LinkException(
                LinkException.Reason.NOISE,
                "The camera sent " + received + " bytes in place of " + expected + ". Try another cable or port.");
    }
}
