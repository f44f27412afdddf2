package dev.dualcam.develop.demosaic;

import dev.dualcam.develop.plane.Plane;
import dev.dualcam.develop.plane.Smoother;

/** Finds green at the red and blue pixels, and keeps what it learnt about edges and colour for the later steps. */
final class GreenInterpolation {
    /** The ratio of colour activity to brightness activity at which the two estimates count equally. */
    private static final float EVEN_MIX_RATIO = 0.15f;

    private static final int MIX_RADIUS = 6;
    /** How much of the regression estimate comes from the pixel itself; the rest comes from the next one. */
    private static final float CENTRE_SHARE = 0.75f;

    private static final int REACH = 4;

    private final int width;
    private final int height;
    private final float[] mosaic;
    private final Plane green;
    private final float[] colourfulness;
    private final float[] acrossWeight;
    private final float[] downWeight;

    GreenInterpolation(Plane plane, Smoother smoother) {
        width = plane.width();
        height = plane.height();
        mosaic = plane.values();
        green = plane.copy();
        estimateSteady(
                LineDifferences.assumingEqualDetail(mosaic, 1, smoother),
                LineDifferences.assumingEqualDetail(mosaic, width, smoother));
        colourfulness = measureColourfulness(smoother);
        LineDifferences across = LineDifferences.byRegression(mosaic, 1, smoother);
        LineDifferences down = LineDifferences.byRegression(mosaic, width, smoother);
        mixInRegression(across, down);
        acrossWeight = soften(across.trust());
        downWeight = soften(down.trust());
    }

    Plane green() {
        return green;
    }

    /** From 0, where colour differences are smooth, to 1, where they are not. */
    float[] colourfulness() {
        return colourfulness;
    }

    /** The weight that a pixel deserves from its neighbours in the same row. */
    float[] acrossWeight() {
        return acrossWeight;
    }

    /** The weight that a pixel deserves from its neighbours in the same column. */
    float[] downWeight() {
        return downWeight;
    }

    private void estimateSteady(LineDifferences across, LineDifferences down) {
        float[] result = green.values();
        for (int y = REACH; y < height - REACH; y++) {
            for (int at = y * width + 1 - (y & 1), end = (y + 1) * width; at < end; at += 2) {
                result[at] -= difference(across, down, at, true);
            }
        }
    }

    private void mixInRegression(LineDifferences across, LineDifferences down) {
        float[] result = green.values();
        for (int y = REACH; y < height - REACH; y++) {
            for (int at = y * width + 1 - (y & 1), end = (y + 1) * width; at < end; at += 2) {
                result[at] += colourfulness[at] * (mosaic[at] - difference(across, down, at, false) - result[at]);
            }
        }
    }

    /** The pixel's colour less green, from the four sides, each as far as it is trusted. */
    private float difference(LineDifferences across, LineDifferences down, int at, boolean steady) {
        float left = across.trust()[at - 1];
        float right = across.trust()[at + 1];
        float above = down.trust()[at - width];
        float below = down.trust()[at + width];
        float sum = left * side(across.difference(), at, -1, steady)
                + right * side(across.difference(), at, 1, steady)
                + above * side(down.difference(), at, -width, steady)
                + below * side(down.difference(), at, width, steady);
        return sum / (left + right + above + below);
    }

    private static float side(float[] difference, int at, int step, boolean steady) {
        return steady ? meanOfFive(difference, at, step) : meanOfTwo(difference, at, step);
    }

    private float[] measureColourfulness(Smoother smoother) {
        float[] first = green.values();
        float[] colour = new float[first.length];
        float[] brightness = new float[first.length];
        for (int at = 2 * width; at < first.length - 2 * width; at++) {
            colour[at] = Math.abs(first[at + 2] - mosaic[at + 2] - first[at - 2] + mosaic[at - 2])
                    + Math.abs(first[at + 2 * width]
                            - mosaic[at + 2 * width]
                            - first[at - 2 * width]
                            + mosaic[at - 2 * width]);
            brightness[at] = Math.abs(2 * first[at] - first[at - 1] - first[at + 1])
                    + Math.abs(2 * first[at] - first[at - width] - first[at + width]);
        }
        smoother.box(colour, MIX_RADIUS);
        smoother.box(brightness, MIX_RADIUS);
        for (int at = 0; at < colour.length; at++) {
            float ratio = colour[at] / (EVEN_MIX_RATIO * brightness[at] + 0.02f);
            float squared = ratio * ratio;
            colour[at] = 1 - 1 / (1 + squared * squared);
        }
        return colour;
    }

    /** Differences change sign from pixel to pixel, as the colours swap. */
    private static float meanOfFive(float[] difference, int at, int step) {
        return 0.2f
                * (difference[at]
                        - difference[at + step]
                        + difference[at + 2 * step]
                        - difference[at + 3 * step]
                        + difference[at + 4 * step]);
    }

    private static float meanOfTwo(float[] difference, int at, int step) {
        return CENTRE_SHARE * difference[at] - (1 - CENTRE_SHARE) * difference[at + step];
    }

    private static float[] soften(float[] trust) {
        for (int at = 0; at < trust.length; at++) {
            trust[at] = (float) Math.sqrt(trust[at]);
        }
        return trust;
    }
}
