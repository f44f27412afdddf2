package dev.dualcam.installer;

import java.io.IOException;

/** A failure whose message says all that is needed. */
final class BuildFailure extends IOException {
    private static final long serialVersionUID = 1;

    BuildFailure(String message) {
        super(message);
    }
}
