package dev.dualcam.service.live;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.common.Progress;
import dev.dualcam.library.Library;
import dev.dualcam.service.safety.Erasure;
import dev.dualcam.service.safety.Gate;
import java.io.IOException;

/** The way through the gate for a mode that erases the camera. It is asked on the camera's thread, just in time. */
@FunctionalInterface
public interface ErasePermission {
    /** For feeds that must never erase anything. */
    ErasePermission NONE = (camera, progress) -> {
        throw new CameraException("That mode erases the camera, and nobody has agreed to that.");
    };

    /** Lets through what is saved in the library, and as many unsaved entries as the user has agreed to lose. */
    static ErasePermission losing(int unsavedEntries, Library library) {
        return (camera, progress) -> Gate.of(library).open(camera, Erasure.all().losing(unsavedEntries), progress);
    }

    ErasePermit permit(Camera camera, Progress progress) throws IOException;
}
