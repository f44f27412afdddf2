package dev.dualcam.emulator;

import dev.dualcam.link.LinkException;
import java.util.function.BooleanSupplier;

/** An emulated camera's cable. A link made before it was pulled stays dead after it is plugged in again. */
public final class Cable {
    private final Runnable onPlugIn;
    private volatile boolean pluggedIn = true;
    private volatile int timesPulled;

    public Cable() {
        this(() -> {});
    }

    /** Starts plugged in. {@code onPlugIn} runs each time that it is plugged in again, before any host can talk. */
    public Cable(Runnable onPlugIn) {
        this.onPlugIn = onPlugIn;
    }

    public synchronized void unplug() {
        pluggedIn = false;
        timesPulled++;
    }

    public synchronized void plugIn() {
        if (!pluggedIn) {
            onPlugIn.run();
            pluggedIn = true;
        }
    }

    public boolean isPluggedIn() {
        return pluggedIn;
    }

    /** Makes a connection, and returns a test of whether it is still unbroken. */
    public synchronized BooleanSupplier connect() throws LinkException {
        if (!pluggedIn) {
            throw LinkException.unplugged();
        }
        int pullsSoFar = timesPulled;
        return () -> timesPulled == pullsSoFar;
    }
}
