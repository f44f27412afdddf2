package dev.dualcam.service.roll;

import dev.dualcam.library.Roll;
import java.io.IOException;

/** A roll is nowhere in its library any more. */
public final class RollGoneException extends IOException {
    private static final long serialVersionUID = 1L;

    RollGoneException(Roll roll) {
        super("Cannot find the roll " + roll.folder() + ". Put it back in the library, or connect its disk again.");
    }
}
