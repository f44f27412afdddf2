package dev.dualcam.library.profile;

import dev.dualcam.common.Sha256;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * The cameras that share a profile. These cameras have no serial number, so two of one model cannot be told apart.
 *
 * @param name as the camera's driver gives it, such as "STV0681 CIF camera"
 * @param simulated keeps a measurement of the demo camera away from real ones
 */
public record CameraModel(String name, boolean simulated) {
    private static final int LONGEST_PLAIN_NAME = 60;

    private static final String SIMULATED = " (simulated)";

    /** The reverse of {@link #toString}. */
    public static CameraModel named(String text) {
        String name = text.strip();
        boolean simulated = name.endsWith(SIMULATED);
        return new CameraModel(simulated ? name.substring(0, name.length() - SIMULATED.length()) : name, simulated);
    }

    /** A name for files that is safe on every system, and the same however the model's name is capitalised. */
    String fileStem() {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        String plain = lower.matches("[a-z0-9 -]{1," + LONGEST_PLAIN_NAME + "}")
                ? lower.replace(' ', '-')
                : Sha256.of(lower.getBytes(StandardCharsets.UTF_8)).substring(0, 16);
        return (simulated ? "simulated-" : "model-") + plain;
    }

    @Override
    public String toString() {
        return simulated ? name + SIMULATED : name;
    }
}
