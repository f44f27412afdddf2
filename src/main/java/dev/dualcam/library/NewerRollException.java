package dev.dualcam.library;

import dev.dualcam.common.BadInputException;

/** A roll was written by a later Dualcam. It is sound, and must be left as it is. */
public final class NewerRollException extends BadInputException {
    private static final long serialVersionUID = 1L;

    NewerRollException(String name, long version) {
        super(name + " has format version " + version + ", from a newer Dualcam. Update Dualcam to open it.");
    }
}
