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
                float left = across.trust()[at - 1];
                float right = across.trust()[at + 1];
                float above = down.trust()[at - width];
                float below = down.trust()[at + width];
                float sum = left * meanOfFive(across.difference(), at, -1)
                        + right * meanOfFive(across.difference(), at, 1)
                        + above * meanOfFive(down.difference(), at, -width)
                        + below * meanOfFive(down.difference(), at, width);
                result[at] -= sum / (left + right + above + below);
            }
        }
    }

    private void mixInRegression(LineDifferences across, LineDifferences down) {
        float[] result = green.values();
        for (int y = REACH; y < height - REACH; y++) {
            for (int at = y * width + 1 - (y & 1), end = (y + 1) * width; at < end; at += 2) {
                float left = across.trust()[at - 1];
                float right = across.trust()[at + 1];
                float above = down.trust()[at - width];
                float below = down.trust()[at + width];
                float sum = left * meanOfTwo(across.difference(), at, -1)
                        + right * meanOfTwo(across.difference(), at, 1)
                        + above * meanOfTwo(down.difference(), at, -width)
                        + below * meanOfTwo(down.difference(), at, width);
                result[at] += colourfulness[at] * (mosaic[at] - sum / (left + right + above + below) - result[at]);
            }
        }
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
