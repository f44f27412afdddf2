package dev.dualcam.develop.denoise;

import dev.dualcam.develop.plane.Smoother;

/**
 * Smooths a plane by fitting it, in each window, to a straight line of a guide, so that it keeps the guide's edges (He,
 * Sun and Tang, 2010).
 */
final class GuidedFilter {
    private static final int RADIUS = 4;
    /** How much of the noise's variance is taken to remain in the guide. */
    private static final float REMAINING_NOISE = 0.15f;
    /** Larger than the rounding error of a variance found from sums of squares. */
    private static final float LEAST_SPREAD = 0.05f;

    private final Smoother smoother;
    private final float[] guide;
    private final float[] mean;
    private final float[] spread;

    GuidedFilter(float[] guide, float[] noiseVariance, Smoother smoother) {
        this.smoother = smoother;
        this.guide = guide;
        mean = guide.clone();
        spread = product(guide, guide);
        smoother.box(mean, RADIUS);
        smoother.box(spread, RADIUS);
        for (int at = 0; at < guide.length; at++) {
            spread[at] =
                    Math.abs(spread[at] - mean[at] * mean[at]) + REMAINING_NOISE * noiseVariance[at] + LEAST_SPREAD;
        }
    }

    float[] smoothed(float[] values) {
        float[] slope = product(guide, values);
        float[] offset = values.clone();
        smoother.box(slope, RADIUS);
        smoother.box(offset, RADIUS);
        fit(slope, offset);
        smoother.box(slope, RADIUS);
        smoother.box(offset, RADIUS);
        for (int at = 0; at < guide.length; at++) {
            offset[at] += slope[at] * guide[at];
        }
        return offset;
    }

    private void fit(float[] slope, float[] offset) {
        for (int at = 0; at < guide.length; at++) {
            slope[at] = (slope[at] - mean[at] * offset[at]) / spread[at];
            offset[at] -= slope[at] * mean[at];
        }
    }

    private static float[] product(float[] first, float[] second) {
        float[] product = new float[first.length];
        for (int at = 0; at < product.length; at++) {
            product[at] = first[at] * second[at];
        }
        return product;
    }
}
