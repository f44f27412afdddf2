package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.camera.CameraException;
import dev.dualcam.common.Progress;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.serial.SerialLink;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** Commands as frames on RS-232, each followed by its bulk data, if any, with no frame and no checksum. */
public final class SerialTransport implements Transport {
    private static final String TOO_SLOW =
            "The camera answers too slowly, and its batteries may be low. Try again at once, and"
                    + " leave them in: its memory needs them.";

    /** For a camera that has been seen to answer late. */
    private static final Duration SLOW_REPLY_TIMEOUT = Duration.ofSeconds(10);

    /** Longer than the 16 ms for which USB adapters hold bytes back. */
    private static final Duration QUIET = Duration.ofMillis(60);

    private static final Duration SURPLUS_TIMEOUT = Duration.ofMillis(3);

    /** More than the largest picture, in case a camera finishes its transfer rather than stop it. */
    private static final int MOST_STALE_BYTES = 400_000;

    /** More than a port buffers, so that two resets do not reach the camera as one. Half a second on the line. */
    private static final int BYTES_BETWEEN_RESETS = 6 * 1024;

    /** A reset also ends the owner's memo or self-timer, so it is kept for a camera that pings cannot reach. */
    private static final int FAILURES_BEFORE_RESET = 2;

    private static final int PINGS_TO_RESYNCHRONISE = 3;
    private static final int BULK_STEP_BYTES = 1024;

    /** How the last exchange left the line. */
    private enum Line {
        IN_STEP,
        /** Nothing came back. That may be a refusal, whose reason must be asked before anything else is sent. */
        SILENT,
        OUT_OF_STEP,
        /** The camera may still be sending bulk data. */
        MID_TRANSFER
    }

    private final SerialLink link;
    private final Trace trace;
    private ChecksumRule rule = ChecksumRule.WITHOUT_ETX;
    private boolean ruleConfirmed;
    private Line line = Line.IN_STEP;
    private int failuresInARow;
    private LinkException.Reason lastFailure = LinkException.Reason.TIMEOUT;
    private int pingWord;
    private boolean answersLate;

    public SerialTransport(SerialLink link, Trace trace) {
        this.link = link;
        this.trace = trace;
    }

    @Override
    public byte[] exchange(Request request) throws IOException {
        try {
            boolean asksReason = line == Line.SILENT && request.opcode() == Opcode.GET_LAST_ERROR;
            if (line != Line.IN_STEP && !asksReason) {
                resynchronise();
            }
            byte[] reply = asksReason ? askReason(request) : ask(request);
            noteAnswer();
            return reply;
        } catch (LinkException failure) {
            lastFailure = failure.reason();
            if (line != Line.IN_STEP) {
                failuresInARow++;
            }
            if (!ruleConfirmed && Transport.mayBeRefusal(failure)) {
                rule = rule.other();
            }
            throw failure;
        }
    }

    @Override
    public byte[] readBulk(int sizeBytes, Progress progress) throws IOException {
        line = Line.MID_TRANSFER;
        byte[] data = new byte[sizeBytes];
        for (int done = 0; done < sizeBytes; done += BULK_STEP_BYTES) {
            progress.checkCancelled();
            progress.update((double) done / sizeBytes);
            readFully(data, done, Math.min(BULK_STEP_BYTES, sizeBytes - done));
        }
        if (link.read(new byte[1], 0, 1, SURPLUS_TIMEOUT) > 0) {
            throw SerialFrames.noise("more bytes came than were announced");
        }
        line = Line.IN_STEP;
        progress.update(1);
        return data;
    }

    /** One byte may be noise, or the start of a late reply; only a transfer keeps coming. */
    @Override
    public boolean isSending() throws LinkException {
        byte[] stale = new byte[SerialFrames.MOST_NOISE_BYTES];
        for (int dropped = 0; dropped < stale.length; ) {
            int count = link.read(stale, 0, stale.length, QUIET);
            if (count == 0) {
                return false;
            }
            dropped += count;
        }
        line = Line.MID_TRANSFER;
        return true;
    }

    /** No published driver cancels on serial, so a camera may not know how. The line falls quiet either way. */
    @Override
    public void abort() throws IOException {
        if (line != Line.IN_STEP) {
            resynchronise();
        }
        try {
            ask(Request.of(Opcode.CANCEL_TRANSACTION, 0));
        } catch (LinkException failure) {
            if (!failure.isTransient()) {
                throw failure;
            }
        }
    }

    @Override
    public String whyUnanswered() {
        if (answersLate) {
            return TOO_SLOW;
        }
        return lastFailure == LinkException.Reason.TIMEOUT
                ? "No camera answers on that serial port. Wake it with its mode button, and check the cable and the"
                        + " port's name."
                : "No camera answers on that serial port, though something is sending. Check the port's name and the plug.";
    }

    @Override
    public Optional<BulkEndpoint> usb() {
        return Optional.empty();
    }

    @Override
    public void close() {
        try (SerialLink closing = link) {
            if (line == Line.MID_TRANSFER) {
                closing.write(reset(rule));
            }
        } catch (LinkException gone) {
            trace.record("  could not stop the transfer: " + gone.reason());
        }
    }

    private byte[] ask(Request request) throws LinkException {
        line = Line.OUT_OF_STEP;
        link.write(SerialFrames.encode(request, rule));
        try {
            byte[] reply = SerialFrames.readReply(request, this::readFully);
            line = Line.IN_STEP;
            return reply;
        } catch (LinkException failure) {
            if (failure.reason() == LinkException.Reason.TIMEOUT) {
                line = Line.SILENT;
            } else if (failure.reason() == LinkException.Reason.STALL && ruleConfirmed) {
                line = Line.IN_STEP;
            }
            throw failure;
        }
    }

    /** What comes back may be the late reply to the command before, so the line counts as out of step whatever it is. */
    private byte[] askReason(Request lastError) throws LinkException {
        try {
            return ask(lastError);
        } catch (LinkException failure) {
            if (failure.reason() != LinkException.Reason.NOISE) {
                throw failure;
            }
            answersLate = true;
            throw timeout();
        } finally {
            line = Line.OUT_OF_STEP;
        }
    }

    /** Pings with a new word, and drops all that comes before its echo. No late reply can follow that. */
    private void resynchronise() throws IOException {
        if (line == Line.MID_TRANSFER
                || failuresInARow >= FAILURES_BEFORE_RESET
                || (lastFailure == LinkException.Reason.NOISE && isSending())) {
            resetAndDrain();
        }
        line = Line.OUT_OF_STEP;
        for (int pings = 0; pings < PINGS_TO_RESYNCHRONISE; pings++) {
            if (isEchoed()) {
                trace.record("  resynchronised");
                line = Line.IN_STEP;
                noteAnswer();
                return;
            }
        }
        throw SerialFrames.noise("no reply could be found in what it sent");
    }

    /** False if something else came, as the camera may then have been too occupied to hear the ping. */
    private boolean isEchoed() throws IOException {
        pingWord = (pingWord + 1) & 0xFFFF;
        link.write(SerialFrames.encode(Request.of(Opcode.PING, pingWord), rule));
        byte[] heard = new byte[SerialFrames.MOST_NOISE_BYTES];
        for (int count = 0; count < heard.length; ) {
            if (link.read(heard, count, 1, replyTimeout()) == 0) {
                if (count == 0) {
                    throw timeout();
                }
                return false;
            }
            count++;
            OptionalInt echo = SerialFrames.echoAtEnd(heard, count);
            if (echo.equals(OptionalInt.of(pingWord))) {
                return true;
            }
            answersLate |= echo.isPresent();
            if (SerialFrames.endsWithRefusal(heard, count)) {
                if (!ruleConfirmed) {
                    throw LinkException.stall();
                }
                return false;
            }
        }
        resetAndDrain();
        return false;
    }

    /** Resets the camera's side of the line, then drops all that it sends until it is quiet. */
    private void resetAndDrain() throws IOException {
        ChecksumRule tried = rule;
        link.write(reset(tried));
        byte[] stale = new byte[BULK_STEP_BYTES];
        int dropped = 0;
        for (int count = 1; count > 0; dropped += count) {
            if (dropped > MOST_STALE_BYTES) {
                throw new CameraException("Something on that serial port never stops sending. Check the port's name.");
            }
            // A camera that has just refused something will answer this too, and may be deaf until it has.
            boolean awaitsReply = dropped == 0 && !ruleConfirmed && lastFailure == LinkException.Reason.STALL;
            count = link.read(stale, 0, stale.length, awaitsReply ? replyTimeout() : QUIET);
            // A camera that keeps sending has missed the reset, or sums by the other rule.
            if ((dropped + count) / BYTES_BETWEEN_RESETS > dropped / BYTES_BETWEEN_RESETS) {
                tried = ruleConfirmed ? rule : tried.other();
                link.write(reset(tried));
            }
        }
        trace.record("  reset the line, dropping " + dropped + " bytes");
    }

    private void noteAnswer() {
        failuresInARow = 0;
        if (!ruleConfirmed) {
            trace.record("  checksum rule " + rule);
            ruleConfirmed = true;
        }
    }

    private static byte[] reset(ChecksumRule summedBy) {
        return SerialFrames.encode(Request.of(Opcode.CLEAR_COMMS_ERROR, 0), summedBy);
    }

    private void readFully(byte[] into, int offset, int length) throws LinkException {
        for (int done = 0; done < length; ) {
            int count = link.read(into, offset + done, length - done, replyTimeout());
            if (count == 0) {
                throw timeout();
            }
            done += count;
        }
    }

    private Duration replyTimeout() {
        return answersLate ? SLOW_REPLY_TIMEOUT : REPLY_TIMEOUT;
    }

    /** Late replies show that the cable is sound, so it is not blamed. */
    private LinkException timeout() {
        return answersLate ? new LinkException(LinkException.Reason.TIMEOUT, TOO_SLOW) : LinkException.timeout();
    }
}
