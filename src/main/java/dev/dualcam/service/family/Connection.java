package dev.dualcam.service.family;

import dev.dualcam.camera.Camera;
import org.jspecify.annotations.Nullable;

/** An open camera and, if it is simulated, the emulator behind its link. */
public record Connection(Camera camera, @Nullable Object emulator) {
    public static Connection physical(Camera camera) {
        return new Connection(camera, null);
    }
}
