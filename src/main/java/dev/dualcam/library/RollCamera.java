package dev.dualcam.library;

import dev.dualcam.library.profile.CameraModel;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The camera that a roll came from. */
public record RollCamera(String name, boolean monochrome, boolean simulated, Map<String, String> details) {
    public static final RollCamera UNKNOWN = new RollCamera("Unknown camera", false, false, Map.of());

    public RollCamera {
        details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
    }

    /** The cameras that share its profile. */
    public CameraModel model() {
        return new CameraModel(name, simulated);
    }
}
