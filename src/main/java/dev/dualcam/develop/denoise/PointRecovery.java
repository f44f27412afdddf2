package dev.dualcam.develop.denoise;

import dev.dualcam.develop.plane.Plane;

/**
 * Gives back stars and catchlights. A point spreads thinly over every cosine coefficient, so shrinking them takes it
 * away; but it then stands out in what was removed, which should be nothing but noise.
 */
final class PointRecovery {
    /** The energy of a removed point, in noise variances, at which half of it is given back. */
    private static final float THRESHOLD = 12;

    private static final float SPILL = 0.25f;

    private PointRecovery() {}

    /** Changes both {@code noisy} and {@code clean}. */
    static void apply(float[] noisy, float[] clean, Plane variance) {
        int width = variance.width();
        float[] noise = variance.values();
        for (int at = 0; at < noisy.length; at++) {
            noisy[at] -= clean[at];
        }
        for (int at = width; at < noisy.length - width; at++) {
            float point = noisy[at] + SPILL * (noisy[at - 1] + noisy[at + 1] + noisy[at - width] + noisy[at + width]);
            float ratio = THRESHOLD * noise[at] / (point * point + 1e-4f);
            clean[at] += noisy[at] / (1 + ratio * ratio * ratio);
        }
    }
}
