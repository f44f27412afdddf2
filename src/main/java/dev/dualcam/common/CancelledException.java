package dev.dualcam.common;

import java.io.IOException;

/** The user asked for the work to stop. */
public final class CancelledException extends IOException {
    private static final long serialVersionUID = 1L;

    public CancelledException() {
        super("Cancelled.");
    }
}
