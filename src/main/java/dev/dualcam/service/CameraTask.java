package dev.dualcam.service;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.Progress;
import java.io.IOException;

/** Work for a camera's own thread. */
@FunctionalInterface
public interface CameraTask<T> {
    T run(Camera camera, Progress progress) throws IOException;
}
