package dev.dualcam.service.roll;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraIdentity;
import dev.dualcam.library.RollCamera;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a roll records of its camera. */
public final class RollCameras {
    private RollCameras() {}

    public static RollCamera of(Camera camera) {
        return of(camera.identity());
    }

    public static RollCamera of(CameraIdentity identity) {
        Map<String, String> details = new LinkedHashMap<>();
        details.put("chip", identity.chip());
        details.put("link", identity.link());
        details.putAll(identity.details());
        return new RollCamera(identity.name(), identity.monochrome(), identity.simulated(), details);
    }
}
