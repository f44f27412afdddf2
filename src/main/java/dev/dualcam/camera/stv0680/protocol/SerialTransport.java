package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.camera.CameraException;
import dev.dualcam.common.Progress;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.serial.SerialLink;
import dev.dualcam.link.usb.UsbLink;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/** Commands as frames on RS-232, each followed by its bulk data, if any, with no frame and no checksum. */
public final class SerialTransport implements Transport {
    private static final Duration REPLY_TIMEOUT = Duration.ofSeconds(1);
    /** Until a camera has answered, silence most likely means the wrong checksum rule. */
    private static final Duration FIRST_REPLY_TIMEOUT = Duration.ofMillis(400);
    /** Longer than the 16 ms for which USB adapters hold bytes back. */
    private static final Duration QUIET = Duration.ofMillis(60);

    private static final Duration SURPLUS_TIMEOUT = Duration.ofMillis(3);
    /** More than the largest picture, in case a camera finishes its transfer rather than stop it. */
    private static final int MOST_STALE_BYTES = 400_000;

    /** More than a port buffers, so that two resets do not reach the camera as one. Half a second on the line. */
    private static final int BYTES_BETWEEN_RESETS = 6 * 1024;

    private static final int BULK_STEP_BYTES = 1024;

    private final SerialLink link;
    private final Trace trace;
    private ChecksumRule rule = ChecksumRule.WITHOUT_ETX;
    private boolean ruleConfirmed;
    private boolean outOfStep;
    private boolean silent;

    public SerialTransport(SerialLink link, Trace trace) {
        this.link = link;
        this.trace = trace;
    }

    @Override
    public byte[] exchange(Request request) throws IOException {
        // Silence may be a refusal, whose reason a reset would wipe.
        if (outOfStep && !(silent && request.opcode() == Opcode.GET_LAST_ERROR)) {
            resynchronise();
        }
        silent = false;
        link.write(SerialFrames.encode(request, rule));
        try {
            byte[] reply = SerialFrames.readReply(request, this::readFully);
            if (!ruleConfirmed) {
                trace.record("  checksum rule " + rule);
                ruleConfirmed = true;
            }
            return reply;
        } catch (LinkException failure) {
            // A clean refusal leaves the line in step, and resetting it would wipe the reason.
            outOfStep = !ruleConfirmed || failure.reason() != LinkException.Reason.STALL;
            silent = failure.reason() == LinkException.Reason.TIMEOUT && request.opcode() != Opcode.GET_LAST_ERROR;
            if (!ruleConfirmed) {
                rule = rule.other();
            }
            throw failure;
        }
    }

    @Override
    public byte[] readBulk(int sizeBytes, Progress progress) throws IOException {
        outOfStep = true;
        byte[] data = new byte[sizeBytes];
        for (int done = 0; done < sizeBytes; done += BULK_STEP_BYTES) {
            progress.checkCancelled();
            progress.update((double) done / sizeBytes);
            readFully(data, done, Math.min(BULK_STEP_BYTES, sizeBytes - done));
        }
        if (link.read(new byte[1], 0, 1, SURPLUS_TIMEOUT) > 0) {
            throw SerialFrames.noise("more bytes came than were announced");
        }
        outOfStep = false;
        progress.update(1);
        return data;
    }

    @Override
    public void abort() throws IOException {
        exchange(Request.of(Opcode.CANCEL_TRANSACTION, 0));
    }

    @Override
    public Optional<UsbLink> usb() {
        return Optional.empty();
    }

    @Override
    public void close() {
        try (SerialLink closing = link) {
            if (outOfStep && ruleConfirmed) {
                closing.write(reset(rule));
            }
        } catch (LinkException gone) {
            trace.record("  could not stop the transfer: " + gone.reason());
        }
    }

    /** Resets the camera's side of the line, then drops all that it sends, its reply included, until it is quiet. */
    private void resynchronise() throws IOException {
        ChecksumRule tried = rule;
        link.write(reset(tried));
        byte[] stale = new byte[BULK_STEP_BYTES];
        int dropped = 0;
        for (int count = 1; count > 0; dropped += count) {
            if (dropped > MOST_STALE_BYTES) {
                throw new CameraException("Something on that serial port never stops sending. Check the port's name.");
            }
            count = link.read(stale, 0, stale.length, QUIET);
            // A camera that keeps sending has missed the reset, or sums by the other rule.
            if ((dropped + count) / BYTES_BETWEEN_RESETS > dropped / BYTES_BETWEEN_RESETS) {
                tried = ruleConfirmed ? rule : tried.other();
                link.write(reset(tried));
            }
        }
        trace.record("  resynchronised, dropping " + dropped + " bytes");
        outOfStep = false;
    }

    private static byte[] reset(ChecksumRule summedBy) {
        return SerialFrames.encode(Request.of(Opcode.CLEAR_COMMS_ERROR, 0), summedBy);
    }

    private void readFully(byte[] into, int offset, int length) throws LinkException {
        for (int done = 0; done < length; ) {
            int count =
                    link.read(into, offset + done, length - done, ruleConfirmed ? REPLY_TIMEOUT : FIRST_REPLY_TIMEOUT);
            if (count == 0) {
                throw LinkException.timeout();
            }
            done += count;
        }
    }
}
