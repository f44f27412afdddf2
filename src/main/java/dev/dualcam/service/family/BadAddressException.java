package dev.dualcam.service.family;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;

/** A camera's address is wrongly written, so nothing was opened. */
public class BadAddressException extends BadInputException {
    private static final long serialVersionUID = 1L;

    public BadAddressException(String message) {
        super(message);
    }

    BadAddressException(BadInputException cause) {
        super(Failures.describe(cause), cause);
    }
}
