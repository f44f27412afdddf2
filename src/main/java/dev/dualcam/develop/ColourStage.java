package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;

/**
 * Turns rows of the sensor's balanced, linear light into display values: the colour matrix, a roll-off for what sRGB
 * cannot show, and the tone curve. Stills and live video share it, so they have the same colour. Not thread-safe.
 *
 * <p>Clipping one channel would turn an orange yellow. The roll-off only scales a colour and mixes it with its own grey,
 * which leaves its hue alone. Each step is a short loop without branches, so that the JIT vectorises it.
 */
final class ColourStage {
    /** The roll-off starts this share of the way inside the gamut, and reaches the edge as far outside it. */
    private static final float KNEE = 0.06f;

    private static final float TINY = 1e-6f;

    /** The light to show, where white is 1. Showing it spoils it. */
    final float[] red;

    final float[] green;
    final float[] blue;

    private final float[][] mixed;
    private final float[] dimming;
    private final float[] weights = new float[Bayer.CHANNELS * Bayer.CHANNELS];

    ColourStage(int width) {
        red = new float[width];
        green = new float[width];
        blue = new float[width];
        dimming = new float[width];
        mixed = new float[Bayer.CHANNELS][width];
    }

    void use(Grade grade, float gain) {
        for (int cell = 0; cell < weights.length; cell++) {
            weights[cell] = gain * (float) grade.matrixCell(cell);
        }
    }

    void show(Tone tone, RowPacker into) {
        for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
            int row = Bayer.CHANNELS * channel;
            mix(red, green, blue, weights[row], weights[row + 1], weights[row + 2], mixed[channel]);
        }
        rollOff(mixed[Bayer.RED], mixed[Bayer.GREEN], mixed[Bayer.BLUE]);
        tone.display(mixed[Bayer.RED], into.red);
        tone.display(mixed[Bayer.GREEN], into.green);
        tone.display(mixed[Bayer.BLUE], into.blue);
    }

    private void rollOff(float[] reds, float[] greens, float[] blues) {
        // The input has been used, so its arrays are free.
        float[] grey = red;
        float[] upper = green;
        float[] lower = blue;
        extremes(reds, greens, blues, upper, lower);
        mix(reds, greens, blues, 0.25f, 0.5f, 0.25f, grey);
        reachTowardsBlack(grey, lower);
        dimOverflow(upper, grey, reds, greens, blues);
        reachTowardsWhite(grey, upper);
        chromaShare(upper, lower);
        fade(reds, grey, upper);
        fade(greens, grey, upper);
        fade(blues, grey, upper);
    }

    private static void mix(
            float[] red, float[] green, float[] blue, float ofRed, float ofGreen, float ofBlue, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] = ofRed * red[x] + ofGreen * green[x] + ofBlue * blue[x];
        }
    }

    private static void extremes(float[] red, float[] green, float[] blue, float[] most, float[] least) {
        for (int x = 0; x < most.length; x++) {
            most[x] = larger(larger(red[x], green[x]), blue[x]);
        }
        for (int x = 0; x < least.length; x++) {
            least[x] = smaller(smaller(red[x], green[x]), blue[x]);
        }
    }

    /** Replaces the weakest channel by how far it is from grey, where 1 is the edge of the gamut. */
    private static void reachTowardsBlack(float[] grey, float[] least) {
        for (int x = 0; x < grey.length; x++) {
            least[x] = (grey[x] - least[x]) / (positive(grey[x]) + TINY);
        }
    }

    /** The same for the strongest channel. */
    private static void reachTowardsWhite(float[] grey, float[] most) {
        for (int x = 0; x < grey.length; x++) {
            most[x] = Math.abs(most[x] - grey[x]) / (positive(1 - grey[x]) + TINY);
        }
    }

    /** A colour too bright to show gives up half the excess, in stops, as brightness; fading takes the rest. */
    private void dimOverflow(float[] most, float[] grey, float[] reds, float[] greens, float[] blues) {
        float[] factor = dimming;
        for (int x = 0; x < most.length; x++) {
            factor[x] = 1 / (float) Math.sqrt(1 + positive(most[x] - 1));
        }
        multiply(most, factor);
        multiply(grey, factor);
        multiply(reds, factor);
        multiply(greens, factor);
        multiply(blues, factor);
    }

    /** Leaves in {@code share} how much of its chroma each colour keeps: all of it, up to a parabolic knee. */
    private static void chromaShare(float[] share, float[] reach) {
        for (int x = 0; x < share.length; x++) {
            reach[x] = 1 - KNEE + positive(larger(share[x], reach[x]) - (1 - KNEE));
        }
        for (int x = 0; x < share.length; x++) {
            float room = positive(1 + KNEE - reach[x]);
            share[x] = (1 - room * room * (1 / (4 * KNEE))) / reach[x];
        }
    }

    private static void fade(float[] channel, float[] grey, float[] share) {
        for (int x = 0; x < channel.length; x++) {
            channel[x] = grey[x] + share[x] * (channel[x] - grey[x]);
        }
    }

    private static void multiply(float[] values, float[] factors) {
        for (int x = 0; x < values.length; x++) {
            values[x] *= factors[x];
        }
    }

    /** {@link Math#max} would be several times slower, for its care of NaN and negative zero. */
    private static float larger(float one, float other) {
        return 0.5f * (one + other + Math.abs(one - other));
    }

    private static float smaller(float one, float other) {
        return 0.5f * (one + other - Math.abs(one - other));
    }

    private static float positive(float value) {
        return 0.5f * (value + Math.abs(value));
    }
}
