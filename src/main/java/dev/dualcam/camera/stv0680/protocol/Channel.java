package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.camera.BusyListener;
import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Ticker;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sends commands, finds out why one failed, and tries again where that can do no harm. */
public final class Channel {
    /** The pause before each new try. */
    private static final List<Duration> PAUSES = Stream.of(0, 5, 50, 200, 400, 800, 100, 1400)
            .map(millis -> Duration.ofMillis(millis))
            .toList();

    /** Silence is slow to find out, so one command, or the camera as a whole, is given up on after this many. */
    private static final int MOST_SILENCES = 4;

    /** One or more commands that succeed or fail together. */
    @FunctionalInterface
    public interface Attempt<T> {
        T run() throws IOException;
    }

    private final Transport transport;
    private final Ticker ticker;
    private final Trace trace;
    private final Activity activity = new Activity(this);
    private BusyListener busyListener = BusyListener.NONE;
    private boolean transferUnfinished;
    private boolean oldErrorStands;
    private int silencesInARow;

    Channel(Transport transport, Ticker ticker, Trace trace) {
        this.transport = transport;
        this.ticker = ticker;
        this.trace = trace;
    }

    public Ticker ticker() {
        return ticker;
    }

    public Activity activity() {
        return activity;
    }

    public void setBusyListener(BusyListener listener) {
        busyListener = listener;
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
        return ask(request);
    }

    /** Reads announced data. After a failure, the camera is told to stop before it is given another command. */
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
        } catch (CancelledException cancelled) {
            abandonTransfer();
            throw cancelled;
        }
    }

    /** Sends, once, a command that starts a transfer. The camera may have begun to send, though its reply was lost. */
    byte[] startTransfer(Request request) throws IOException {
        try {
            return sendOnce(request);
        } catch (LinkException failure) {
            // A stall is more likely the refusal of a camera that its owner is using, which must not be cancelled.
            transferUnfinished |= failure.reason() != LinkException.Reason.STALL || isSending();
            throw failure;
        }
    }

    /** Stops data that has been announced and that nobody will read. A poll would take it for a busy camera. */
    public void abandonTransfer() throws IOException {
        transferUnfinished = true;
        bestEffort(this::abort);
    }

    /** Ends any transfer, video or task, and returns the camera to idle. */
    public void cancel() throws IOException {
        repeating(this::abort);
    }

    /** Repeats an attempt while its failure may pass, and waits while the camera is busy. It must be safe to repeat. */
    public <T> T retrying(Attempt<T> attempt) throws IOException {
        return repeat(attempt, true);
    }

    public Optional<BulkEndpoint> usb() {
        return transport.usb();
    }

    public void close() {
        transport.close();
    }

    /** As {@link #retrying}, but it neither waits for a busy camera nor interrupts one. */
    <T> T repeating(Attempt<T> attempt) throws IOException {
        return repeat(attempt, false);
    }

    /** Sends just this command and, if it fails, asks why. */
    byte[] ask(Request request) throws IOException {
        if (oldErrorStands && request.opcode() != Opcode.GET_LAST_ERROR) {
            // If this command were lost on the way, that error would be taken for its own. A ping clears it.
            oldErrorStands =
                    bestEffort(() -> exchange(Request.of(Opcode.PING, 0))).isEmpty();
        }
        try {
            return exchange(request);
        } catch (LinkException failure) {
            if (Transport.mayBeRefusal(failure) && request.opcode() != Opcode.GET_LAST_ERROR) {
                Optional<LastError> error = bestEffort(() -> exchange(Request.of(Opcode.GET_LAST_ERROR, 0)))
                        .map(LastError::parse);
                if (error.isPresent() && !error.get().is(ErrorCode.OK)) {
                    RefusedException refusal = new RefusedException(error.get());
                    refusal.addSuppressed(failure);
                    oldErrorStands = !refusal.passes();
                    throw refusal;
                }
            }
            throw failure;
        }
    }

    byte[] exchange(Request request) throws IOException {
        trace.record("> " + request);
        try {
            byte[] reply = transport.exchange(request);
            silencesInARow = 0;
            trace.record(reply.length == 0 ? "< ok" : "< " + HexFormat.of().formatHex(reply));
            return reply;
        } catch (LinkException failure) {
            silencesInARow = failure.reason() == LinkException.Reason.TIMEOUT ? silencesInARow + 1 : 0;
            trace.record("! " + failure.reason());
            throw failure;
        }
    }

    boolean isSending() throws IOException {
        return transport.isSending();
    }

    /** Whether the camera has stopped answering altogether. */
    boolean isSilent() {
        return silencesInARow >= MOST_SILENCES;
    }

    private boolean abort() throws IOException {
        trace.record("> " + Request.of(Opcode.CANCEL_TRANSACTION, 0));
        transport.abort();
        transferUnfinished = false;
        return true;
    }

    private <T> T repeat(Attempt<T> attempt, boolean waitsWhileBusy) throws IOException {
        int silences = 0;
        for (int tries = 0; ; tries++) {
            boolean mayBeBusy;
            try {
                return attempt.run();
            } catch (LinkException failure) {
                silences += failure.reason() == LinkException.Reason.TIMEOUT ? 1 : 0;
                if (!failure.isTransient() || tries == PAUSES.size() || silences == MOST_SILENCES || isSilent()) {
                    throw failure;
                }
                mayBeBusy = Transport.mayBeRefusal(failure) && !transferUnfinished;
            } catch (RefusedException refusal) {
                if (!refusal.passes() || tries == PAUSES.size()) {
                    throw refusal;
                }
                if (refusal.error().is(ErrorCode.COMMS)) {
                    bestEffort(() -> exchange(Request.of(Opcode.CLEAR_COMMS_ERROR, 0)));
                }
                mayBeBusy = refusal.meansBusy();
            }
            if (mayBeBusy && waitsWhileBusy) {
                new BusyWait(this, busyListener).await();
            }
            ticker.pause(PAUSES.get(tries));
        }
    }

    /** For a step that may fail without harm, as long as the link is still there. */
    private <T> Optional<T> bestEffort(Attempt<T> step) throws IOException {
        try {
            return Optional.of(step.run());
        } catch (LinkException failure) {
            if (!failure.isTransient()) {
                throw failure;
            }
            return Optional.empty();
        }
    }
}
