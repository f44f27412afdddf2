package dev.dualcam.link;

import java.io.IOException;

/** A link could not be opened, or a transfer on it failed. */
public final class LinkException extends IOException {
    private static final long serialVersionUID = 1L;

    /** What went wrong, for code that retries or explains. */
    public enum Reason {
        NOT_FOUND,
        NO_PERMISSION,
        /** Another program holds the device. */
        BUSY,
        /** Windows has no fitting driver bound to the device, or the platform's library is missing. */
        NO_DRIVER,
        /** The bus's devices cannot be listed, so whether a camera is there is not known. */
        NO_LIST,
        UNPLUGGED,
        TIMEOUT,
        /** The device refused the request. */
        STALL,
        /** The device sent more than was asked for. */
        OVERFLOW,
        /** The bus cannot grant an alternate setting. */
        NO_BANDWIDTH,
        /** Bytes were damaged or lost on the way, or the failure has no better name. */
        NOISE
    }

    private final Reason reason;

    public LinkException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public LinkException(Reason reason, String message, Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    public static LinkException unplugged() {
        return new LinkException(Reason.UNPLUGGED, "The camera was unplugged. Plug it in again to carry on.");
    }

    public static LinkException timeout() {
        return new LinkException(
                Reason.TIMEOUT, "The camera did not answer in time. Check its cable and batteries, and try again.");
    }

    public static LinkException stall() {
        return new LinkException(Reason.STALL, "The camera refused a request. Unplug it, plug it in and try again.");
    }

    public Reason reason() {
        return reason;
    }

    /** Whether the same transfer may work if tried again. */
    public boolean isTransient() {
        return reason == Reason.TIMEOUT
                || reason == Reason.STALL
                || reason == Reason.OVERFLOW
                || reason == Reason.NOISE;
    }
}
