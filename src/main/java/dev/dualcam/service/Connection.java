package dev.dualcam.service;

import dev.dualcam.camera.BusyListener;
import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraIdentity;
import dev.dualcam.camera.Capability;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open camera and, if it is simulated, the emulator behind its link. */
public record Connection(Camera camera, @Nullable Object emulator) {
    public Connection {
        camera = emulator == null ? camera : new Simulated(camera);
    }

    public static Connection physical(Camera camera) {
        return new Connection(camera, null);
    }

    /** Says so in its identity, so that nothing made with it can pass for a real camera's work. */
    private record Simulated(Camera driver) implements Camera {
        @Override
        public CameraIdentity identity() {
            return driver.identity().asSimulated();
        }

        @Override
        public List<Capability> capabilities() {
            return driver.capabilities();
        }

        @Override
        public void setBusyListener(BusyListener listener) {
            driver.setBusyListener(listener);
        }

        @Override
        public void close() {
            driver.close();
        }
    }
}
