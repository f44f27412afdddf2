package dev.dualcam.develop.demosaic;

import dev.dualcam.develop.plane.Smoother;

/**
 * Along rows or along columns, two colours alternate. This estimates, at each pixel, its own colour less the other
 * one, and how far that estimate can be trusted.
 */
final class LineDifferences {
    /** Pulls the regression towards equal detail in both colours where there is too little detail to tell. */
    private static final float SLOPE_PRIOR = 1.5f;

    private static final float STEEPEST_SLOPE = 1.5f;
    /** How much of the detail that the regression leaves unexplained is interpolated; a half is a cubic. */
    private static final float RESIDUAL_LOBE = 0.4f;
    /** Gradients below this are rounding error. */
    private static final float GRADIENT_FLOOR = 0.3f;

    /** An edge in the mosaic itself counts this much against a direction. */
    private static final float EDGE_WEIGHT = 0.15f;

    private final float[] difference;
    private final float[] trust;

    private LineDifferences(float[] mosaic, float[] difference, int step, Smoother smoother) {
        this.difference = difference;
        trust = new float[difference.length];
        for (int at = step; at < trust.length - step; at++) {
            trust[at] = Math.abs(difference[at + step] - difference[at - step])
                    + EDGE_WEIGHT * Math.abs(mosaic[at + step] - mosaic[at - step]);
        }
        smoother.bell(trust);
        for (int at = 0; at < trust.length; at++) {
            float gradient = trust[at] + GRADIENT_FLOOR;
            trust[at] = 1 / (gradient * gradient * gradient);
        }
    }

    /** Takes both colours to have the same detail, as Hamilton and Adams do. */
    static LineDifferences assumingEqualDetail(float[] mosaic, int step, Smoother smoother) {
        float[] difference = new float[mosaic.length];
        for (int at = 2 * step; at < mosaic.length - 2 * step; at++) {
            difference[at] = 0.5f * (mosaic[at] - mosaic[at - step] - mosaic[at + step])
                    + 0.25f * (mosaic[at - 2 * step] + mosaic[at + 2 * step]);
        }
        return new LineDifferences(mosaic, difference, step, smoother);
    }

    /** Scales the detail borrowed from the pixel's own colour by a regression between the two colours' Laplacians. */
    static LineDifferences byRegression(float[] mosaic, int step, Smoother smoother) {
        int end = mosaic.length - 2 * step;
        float[] laplacian = new float[mosaic.length];
        for (int at = 2 * step; at < end; at++) {
            laplacian[at] = 0.5f * mosaic[at] - 0.25f * (mosaic[at - 2 * step] + mosaic[at + 2 * step]);
        }
        float[] own = new float[mosaic.length];
        float[] other = new float[mosaic.length];
        for (int at = 2 * step; at < end; at++) {
            own[at] = 0.5f * laplacian[at] + 0.25f * (laplacian[at - 2 * step] + laplacian[at + 2 * step]);
            other[at] = 0.5f * (laplacian[at - step] + laplacian[at + step]);
        }
        scaleBySlope(laplacian, own, other, step);
        for (int at = 2 * step; at < end; at++) {
            laplacian[at] = mosaic[at] - 0.5f * (mosaic[at - step] + mosaic[at + step]) - laplacian[at];
        }
        return new LineDifferences(mosaic, laplacian, step, smoother);
    }

    private static void scaleBySlope(float[] laplacian, float[] own, float[] other, int step) {
        for (int at = 2 * step; at < laplacian.length - 2 * step; at++) {
            float cross = SLOPE_PRIOR
                    + own[at - 2 * step] * other[at - 2 * step]
                    + own[at - step] * other[at - step]
                    + own[at] * other[at]
                    + own[at + step] * other[at + step]
                    + own[at + 2 * step] * other[at + 2 * step];
            float energy = SLOPE_PRIOR
                    + own[at - 2 * step] * own[at - 2 * step]
                    + other[at - step] * other[at - step]
                    + own[at] * own[at]
                    + other[at + step] * other[at + step]
                    + own[at + 2 * step] * own[at + 2 * step];
            float slope = limitSlope(cross / energy);
            laplacian[at] = slope * laplacian[at] + RESIDUAL_LOBE * (other[at] - slope * own[at]);
        }
    }

    /** Clamps from 0 to the steepest slope with absolute values, which are quicker than branches or Math.min. */
    static float limitSlope(float slope) {
        return 0.5f * (Math.abs(slope) - Math.abs(slope - STEEPEST_SLOPE) + STEEPEST_SLOPE);
    }

    float[] difference() {
        return difference;
    }

    float[] trust() {
        return trust;
    }
}
