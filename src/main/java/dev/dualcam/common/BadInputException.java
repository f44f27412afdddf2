package dev.dualcam.common;

import java.io.IOException;

/** A file or value from the user cannot be used. The message names the cause, in one line fit to show them. */
public class BadInputException extends IOException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
