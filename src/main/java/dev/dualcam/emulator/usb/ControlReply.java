package dev.dualcam.emulator.usb;

import java.util.Arrays;

/** A device's answer to a control request. */
public final class ControlReply {
    public static final ControlReply DONE = new ControlReply(Outcome.DONE, new byte[0]);
    public static final ControlReply STALL = failed(Outcome.STALL);
    /** The request is never answered, so the host times out. */
    public static final ControlReply SILENCE = failed(Outcome.PENDING);

    private final Outcome outcome;
    private final byte[] data;

    private ControlReply(Outcome outcome, byte[] data) {
        this.outcome = outcome;
        this.data = data;
    }

    /** The host gets no more of {@code data} than it asked for. */
    public static ControlReply of(byte[] data) {
        return new ControlReply(Outcome.DONE, data);
    }

    static ControlReply failed(Outcome outcome) {
        return new ControlReply(outcome, new byte[0]);
    }

    ControlReply cutTo(int length) {
        return data.length <= length ? this : of(Arrays.copyOf(data, length));
    }

    Outcome outcome() {
        return outcome;
    }

    byte[] data() {
        return data;
    }
}
