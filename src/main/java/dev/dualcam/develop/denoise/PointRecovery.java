package dev.dualcam.develop.denoise;

import dev.dualcam.develop.plane.Plane;

/**
 * Gives back stars and catchlights. A point spreads thinly over every cosine coefficient, so shrinking them takes it
 * away; but it then stands out in what was removed, which should be nothing but noise. Dark points
 * are not given back: the working scale stretches noise downwards, so they are mostly false.
 */
final class PointRecovery {
    /** The energy of a removed point, in noise variances, at which half of it is given back. */
    private static final float THRESHOLD = 12;

    private static final float SPILL = 0.25f;

    private PointRecovery() {}

    /** Changes {@code clean}. */
    static void apply(float[] noisy, float[] clean, Plane variance) {
        int width = variance.width();
        float[] noise = variance.values();
        float[] removed = new float[noisy.length];
        for (int at = 0; at < removed.length; at++) {
            removed[at] = noisy[at] - clean[at];
        }
        for (int at = width; at < removed.length - width; at++) {
            float point = removed[at]
                    + SPILL * (removed[at - 1] + removed[at + 1] + removed[at - width] + removed[at + width]);
            float energy = 0.5f * point * (point + Math.abs(point));
            float ratio = THRESHOLD * noise[at] / (energy + 1e-2f);
            clean[at] += removed[at] / (1 + ratio * ratio * ratio);
        }
    }
}
