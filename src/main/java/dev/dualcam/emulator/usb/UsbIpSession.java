package dev.dualcam.emulator.usb;

import dev.dualcam.common.Threads;
import dev.dualcam.emulator.Waiting;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Serves the transfers of one client that has imported the device, until it leaves or the cable is pulled. */
final class UsbIpSession {
    private static final long IDLE_NANOS = 20 * Waiting.POLL_NANOS;
    private static final int MOST_QUEUED = 256;

    private final Attachment attachment;
    private final OutputStream out;
    private final BlockingQueue<Urb> arrivals = new LinkedBlockingQueue<>(MOST_QUEUED);
    private final Set<Integer> unanswered = new HashSet<>();
    /** Bulk and isochronous transfers, served in order: these chips stream from one endpoint. */
    private final Deque<Urb> streaming = new ArrayDeque<>();

    private @Nullable BulkTransfer bulk;
    private byte[] bulkData = new byte[0];
    private long streamFreeNanos = System.nanoTime();
    private volatile boolean clientLeft;

    UsbIpSession(Attachment attachment, OutputStream out) {
        this.attachment = attachment;
        this.out = out;
    }

    void serve(DataInputStream in) throws IOException, InterruptedException {
        Thread reader = Threads.start("usbip-reader", () -> receive(in));
        try {
            while (attachment.isConnected() && !(clientLeft && arrivals.isEmpty())) {
                Urb urb = arrivals.poll(advanceStream(), TimeUnit.NANOSECONDS);
                if (urb != null) {
                    accept(urb);
                }
            }
        } finally {
            reader.interrupt();
            attachment.release();
        }
    }

    private void receive(DataInputStream in) {
        try {
            while (true) {
                arrivals.put(Urb.read(in));
            }
        } catch (IOException | InterruptedException ended) {
            clientLeft = true;
        }
    }

    private void accept(Urb urb) throws IOException {
        if (urb.isUnlink()) {
            out.write(urb.unlinkReply(unlink(urb.sequenceToUnlink()) ? Outcome.CANCELLED : Outcome.DONE));
        } else if (urb.isControl()) {
            ControlReply reply = attachment.control(urb.request(), urb.length(), urb.data());
            if (reply.outcome() == Outcome.PENDING) {
                unanswered.add(urb.sequence());
            } else {
                int sentBytes = reply.outcome() == Outcome.DONE ? urb.length() : 0;
                out.write(urb.reply(reply.outcome(), reply.data(), urb.isInbound() ? reply.data().length : sentBytes));
            }
        } else if (streaming.size() < MOST_QUEUED) {
            streaming.add(urb);
        } else {
            throw new ProtocolException("too many transfers queued");
        }
    }

    private boolean unlink(int sequence) {
        if (!streaming.isEmpty() && streaming.element().sequence() == sequence) {
            bulk = null;
        }
        return unanswered.remove(sequence) || streaming.removeIf(urb -> urb.sequence() == sequence);
    }

    /** Completes the transfers that are due, and returns how long it is until the next may be. */
    private long advanceStream() throws IOException {
        while (!streaming.isEmpty()) {
            Urb urb = streaming.element();
            long startNanos = urb.arrivedNanos() - streamFreeNanos > 0 ? urb.arrivedNanos() : streamFreeNanos;
            long waitNanos = urb.packetCount() > 0 ? advanceIsochronous(urb, startNanos) : advanceBulk(urb, startNanos);
            if (waitNanos > 0) {
                return Math.min(waitNanos, IDLE_NANOS);
            }
            streaming.remove();
        }
        return IDLE_NANOS;
    }

    private long advanceBulk(Urb urb, long startNanos) throws IOException {
        if (bulk == null) {
            bulkData = new byte[urb.length()];
            bulk = attachment.bulkIn(urb.endpoint(), ByteBuffer.wrap(bulkData), startNanos);
        }
        Outcome outcome = bulk.advance(System.nanoTime(), true);
        if (outcome == Outcome.PENDING) {
            return Math.max(1, bulk.nextLookNanos() - System.nanoTime());
        }
        streamFreeNanos = System.nanoTime();
        out.write(urb.reply(outcome, bulkData, bulk.movedBytes()));
        bulk = null;
        return 0;
    }

    private long advanceIsochronous(Urb urb, long startNanos) throws IOException {
        long dueNanos = startNanos + urb.packetCount() * Waiting.POLL_NANOS;
        long waitNanos = dueNanos - System.nanoTime();
        if (waitNanos > 0) {
            return waitNanos;
        }
        ByteBuffer received = ByteBuffer.allocate(urb.length());
        for (int packet = 0; packet < urb.packetCount(); packet++) {
            int size = attachment.isochronousIn(
                    urb.endpoint(), received, Math.min(urb.packetRoom(packet), received.remaining()));
            urb.setPacketResult(packet, Math.max(0, size), size < 0 ? Outcome.PROTOCOL_ERROR : Outcome.DONE);
        }
        streamFreeNanos = dueNanos;
        out.write(urb.reply(Outcome.DONE, received.array(), received.position()));
        return 0;
    }
}
