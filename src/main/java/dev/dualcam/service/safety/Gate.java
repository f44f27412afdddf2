package dev.dualcam.service.safety;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.common.Progress;
import dev.dualcam.library.Library;
import java.io.IOException;

/** Stands before everything that destroys data. Call it on the camera's thread, and use its permit at once. */
@FunctionalInterface
public interface Gate {
    /** The gate that takes the rolls of this library as proof. */
    static Gate of(Library library) {
        return new LibraryGate(library);
    }

    /**
     * Allows the loss if each affected entry is whole on disk, or no more are not than the user has accepted. It erases
     * nothing itself.
     *
     * @throws UnsavedEntriesException if not
     * @throws dev.dualcam.camera.CameraChangedException if the camera's buttons were used meanwhile
     */
    ErasePermit open(Camera camera, Erasure erasure, Progress progress) throws IOException;
}
