package dev.dualcam.library;

import dev.dualcam.common.BadInputException;

/** A roll.json that is not damaged, but that this Dualcam will not read. It must be left as it is. */
public final class RefusedRollException extends BadInputException {
    private static final long serialVersionUID = 1L;

    RefusedRollException(String message) {
        super(message);
    }
}
