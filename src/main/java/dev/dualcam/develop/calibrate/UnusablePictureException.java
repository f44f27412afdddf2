package dev.dualcam.develop.calibrate;

import dev.dualcam.common.BadInputException;

/** A picture would teach nothing true about the sensor. The message says why, and how to take a better one. */
public final class UnusablePictureException extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** The kinds of fault, for scripts. */
    public enum Reason {
        CLIPPED,
        TOO_DARK,
        NOT_DARK,
        NOT_FLAT,
        NOT_WHITE,
        TOO_SMALL,
        WRONG_CORNERS,
        POOR_FIT,
        NO_COLOUR
    }

    private final Reason reason;

    UnusablePictureException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
