package dev.dualcam.service.safety;

import dev.dualcam.camera.CameraException;
import dev.dualcam.common.Quantities;
import java.nio.file.Path;

/** The gate stayed shut, because the camera holds the only copy of something. */
public final class UnsavedEntriesException extends CameraException {
    private static final long serialVersionUID = 1L;

    private final int count;

    UnsavedEntriesException(int count, Path library) {
        super("Nothing was erased: " + Quantities.count(count, "entry is", "entries are") + " in the camera but not in "
                + library + ". Save " + (count == 1 ? "it" : "them") + " first.");
        this.count = count;
    }

    /** What the user would have to accept, through {@link Erasure#losing}. */
    public int count() {
        return count;
    }
}
