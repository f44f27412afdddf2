package dev.dualcam.camera;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a camera says of itself.
 *
 * @param name for people, such as "STV0681 CIF camera"
 * @param chip the family, such as "stv0680"
 * @param link for people, such as "USB"
 * @param details further facts by camelCase key, in the order to show them
 */
public record CameraIdentity(
        String name, String chip, String link, boolean monochrome, Map<String, String> details, boolean simulated) {
    /** A driver cannot tell an emulator from a camera; whoever joined the two calls {@link #asSimulated}. */
    public CameraIdentity(String name, String chip, String link, boolean monochrome, Map<String, String> details) {
        this(name, chip, link, monochrome, details, false);
    }

    public CameraIdentity asSimulated() {
        return new CameraIdentity(name, chip, link, monochrome, details, true);
    }

    public CameraIdentity {
        details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
    }
}
