package dev.dualcam.camera;

import dev.dualcam.common.CancelledException;

/** Hears, on the camera's thread, that a command is waiting for a camera whose owner is using it. */
@FunctionalInterface
public interface BusyListener {
    BusyListener NONE = () -> {};

    /** Called several times a second during the wait. It ends the wait by throwing. */
    void waiting() throws CancelledException;

    /** The wait is over, whatever came of it. */
    default void finished() {}
}
