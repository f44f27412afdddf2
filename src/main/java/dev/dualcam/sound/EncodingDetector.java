package dev.dualcam.sound;

import dev.dualcam.media.SampleEncoding;

/**
 * Tells signed samples from unsigned ones. Read the wrong way, a sound leaps by its whole range at every zero crossing,
 * which no linear predictor can follow; so the reading that is easier to predict is the right one. Unlike a comparison
 * of loudness or of steps, this holds for loud, shrill and clipped sounds too.
 */
public final class EncodingDetector {
    private static final int PREDICTOR_ORDER = 4;

    /** A faint sound may never cross zero. Then both readings predict alike, and the one nearer silence wins. */
    private static final double OFFSET_WEIGHT = 0.001;

    private EncodingDetector() {}

    public static SampleEncoding detect(byte[] samples) {
        double unsigned = implausibility(SampleEncoding.UNSIGNED.recode(samples, SampleEncoding.SIGNED));
        return implausibility(samples) < unsigned ? SampleEncoding.SIGNED : SampleEncoding.UNSIGNED;
    }

    private static double implausibility(byte[] levels) {
        double mean = 0;
        for (byte level : levels) {
            mean += level;
        }
        mean /= Math.max(1, levels.length);
        double[] correlation = new double[PREDICTOR_ORDER + 1];
        for (int lag = 0; lag <= PREDICTOR_ORDER; lag++) {
            double sum = 0;
            for (int i = lag; i < levels.length; i++) {
                sum += (levels[i] - mean) * (levels[i - lag] - mean);
            }
            correlation[lag] = sum / Math.max(1, levels.length);
        }
        return predictionError(correlation) + OFFSET_WEIGHT * mean * mean;
    }

    /** The mean square error of the best linear predictor, by the Levinson-Durbin recursion. */
    private static double predictionError(double[] correlation) {
        double error = correlation[0];
        double[] weights = new double[correlation.length];
        for (int order = 1; order < correlation.length && error > 0; order++) {
            double unexplained = correlation[order];
            for (int lag = 1; lag < order; lag++) {
                unexplained -= weights[lag] * correlation[order - lag];
            }
            double reflection = unexplained / error;
            double[] previous = weights.clone();
            for (int lag = 1; lag < order; lag++) {
                weights[lag] -= reflection * previous[order - lag];
            }
            weights[order] = reflection;
            error *= 1 - reflection * reflection;
        }
        return error;
    }
}
