package dev.dualcam.ui.kit;

import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.Storage;
import dev.dualcam.service.CameraSession;
import org.jspecify.annotations.Nullable;

/** The screens of the sidebar, in its order. */
public enum Place {
    CAMERA,
    LIBRARY,
    LIVE,
    SOUNDS,
    WORKSHOP,
    SETTINGS;

    /** Whether this camera can fill the screen. With no camera, every screen has something to say. */
    public boolean suits(@Nullable CameraSession camera) {
        return camera == null
                || switch (this) {
                    case CAMERA -> camera.offers(Storage.class);
                    case LIVE -> camera.offers(LiveSource.class);
                    case LIBRARY, SOUNDS, WORKSHOP, SETTINGS -> true;
                };
    }
}
