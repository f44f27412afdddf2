package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.common.Progress;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbLink;
import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sends commands, finds out why one failed, and tries again where that can do no harm. */
public final class Channel {
    /** The pause before each new try. Together they outlast the camera's start-up and a picture being taken. */
    private static final List<Duration> PAUSES = Stream.of(0, 5, 50, 200, 400, 800, 100, 1400)
            .map(millis -> Duration.ofMillis(millis))
            .toList();
    /** A busy camera may be taking its owner's picture, so it gets this many tries, or 1.5 s, before it is interrupted. */
    private static final int PATIENT_TRIES = 6;
    /** Silence is slow to find out, so it is given up on sooner. */
    private static final int MOST_SILENCES = 3;

    /** One or more commands that succeed or fail together. */
    @FunctionalInterface
    public interface Attempt<T> {
        T run() throws IOException;
    }

    private final Transport transport;
    private final Trace trace;
    private boolean transferUnfinished;

    public Channel(Transport transport, Trace trace) {
        this.transport = transport;
        this.trace = trace;
    }

    /** Sends a command, again if it fails and has no effect on what the camera holds. */
    public byte[] send(Request request) throws IOException {
        return request.opcode().effect() == Opcode.Effect.NONE ? retrying(() -> sendOnce(request)) : sendOnce(request);
    }

    /** Sends a command exactly once. A refusal is thrown with the camera's reason, if it gives one. */
    public byte[] sendOnce(Request request) throws IOException {
        if (transferUnfinished) {
            abort();
        }
        try {
            return exchange(request);
        } catch (LinkException failure) {
            boolean mayBeRefusal =
                    failure.reason() == LinkException.Reason.STALL || failure.reason() == LinkException.Reason.TIMEOUT;
            if (mayBeRefusal && request.opcode() != Opcode.GET_LAST_ERROR) {
                LastError error = LastError.parse(exchange(Request.of(Opcode.GET_LAST_ERROR, 0)));
                if (!error.is(ErrorCode.OK)) {
                    RefusedException refusal = new RefusedException(error);
                    refusal.addSuppressed(failure);
                    throw refusal;
                }
            }
            throw failure;
        }
    }

    /** Reads announced data. After a failure, the camera is told to stop before it is asked anything else. */
    public byte[] readBulk(int sizeBytes, Progress progress) throws IOException {
        if (sizeBytes == 0) {
            return new byte[0];
        }
        transferUnfinished = true;
        try {
            byte[] data = transport.readBulk(sizeBytes, progress);
            transferUnfinished = false;
            trace.record("< " + sizeBytes + " bytes of bulk data");
            return data;
        } catch (LinkException failure) {
            trace.record("! bulk data: " + failure.reason());
            throw failure;
        }
    }

    /** Sends, once, a command that starts a transfer. The camera may have begun to send, though its reply was lost. */
    byte[] startTransfer(Request request) throws IOException {
        try {
            return sendOnce(request);
        } catch (LinkException failure) {
            abandonTransfer();
            throw failure;
        }
    }

    /** Notes that the camera has announced data which nobody is going to read. */
    public void abandonTransfer() {
        transferUnfinished = true;
    }

    /** Ends any transfer or video, and returns the camera to idle. */
    public void abort() throws IOException {
        trace.record("> " + Request.of(Opcode.CANCEL_TRANSACTION, 0));
        transport.abort();
        transferUnfinished = false;
    }

    /** Repeats an attempt while its failure may pass. It must be safe to repeat. */
    public <T> T retrying(Attempt<T> attempt) throws IOException {
        int silences = 0;
        for (int tries = 0; ; tries++) {
            try {
                return attempt.run();
            } catch (LinkException failure) {
                silences += failure.reason() == LinkException.Reason.TIMEOUT ? 1 : 0;
                if (!failure.isTransient() || tries == PAUSES.size() || silences > MOST_SILENCES) {
                    throw failure;
                }
            } catch (RefusedException refusal) {
                if (!refusal.passes() || tries == PAUSES.size()) {
                    throw refusal;
                }
                if (refusal.error().is(ErrorCode.COMMS)) {
                    bestEffort(() -> exchange(Request.of(Opcode.CLEAR_COMMS_ERROR, 0)));
                } else if (tries >= PATIENT_TRIES) {
                    bestEffort(() -> exchange(Request.of(Opcode.CANCEL_TRANSACTION, 0)));
                }
            }
            Threads.pause(PAUSES.get(tries));
        }
    }

    public Optional<UsbLink> usb() {
        return transport.usb();
    }

    public void close() {
        transport.close();
    }

    /** For a remedy whose own failure the next try will show. */
    private void bestEffort(Attempt<byte[]> remedy) throws IOException {
        try {
            remedy.run();
        } catch (LinkException failure) {
            if (!failure.isTransient()) {
                throw failure;
            }
        }
    }

    byte[] exchange(Request request) throws IOException {
        trace.record("> " + request);
        try {
            byte[] reply = transport.exchange(request);
            trace.record(reply.length == 0 ? "< ok" : "< " + HexFormat.of().formatHex(reply));
            return reply;
        } catch (LinkException failure) {
            trace.record("! " + failure.reason());
            throw failure;
        }
    }
}
