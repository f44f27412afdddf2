package dev.dualcam.develop;

/**
 * The scale on which stills are demosaiced and denoised: a square root, which is about even to the eye and evens out
 * shot noise. A toe added under the root keeps it from magnifying the noise near black, so the toe grows with that
 * noise. The scale runs on below black, where noise must average out and not be clipped into a haze.
 */
final class WorkingScale {
    private static final float LEAST_TOE = 0.002f;
    private static final float TOE_DEVIATIONS = 4;
    /** From black to white. */
    private static final float RANGE = 220;

    private final float toe;
    private final float scale;
    private final float slopeAtBlack;

    /** The noise is the standard deviation at black, where white is 1. */
    WorkingScale(float darkNoise) {
        toe = LEAST_TOE + TOE_DEVIATIONS * darkNoise;
        scale = (float) (RANGE / (Math.sqrt(1 + toe) - Math.sqrt(toe)));
        slopeAtBlack = (float) (scale / (2 * Math.sqrt(toe)));
    }

    /** Turns light, and its variance, into samples on this scale, in place. */
    void compress(float[] values, float[] variances) {
        for (int at = 0; at < values.length; at++) {
            float aboveBlack = 0.5f * (values[at] + Math.abs(values[at]));
            values[at] = scale * (float) Math.sqrt(aboveBlack + toe) + (values[at] - aboveBlack) * slopeAtBlack;
            variances[at] *= scale * scale / (4 * (aboveBlack + toe));
        }
    }

    /** The light of a sample, where white is 1. Below black it is only sure to be negative. */
    float light(float sample) {
        return sample * Math.abs(sample) * (1 / (scale * scale)) - toe;
    }
}
