package dev.dualcam.develop.denoise;

import dev.dualcam.develop.plane.BlockDct;
import dev.dualcam.develop.plane.Plane;
import dev.dualcam.develop.plane.Rgb;
import dev.dualcam.develop.plane.Smoother;
import java.util.Arrays;

/**
 * Denoises brightness first. Each of two colour differences is then predicted from the clean brightness, and only what
 * stands out from the noise is kept of the rest. Last, pixels that have come out alike are averaged.
 */
public final class NoiseReduction {
    private static final int BRIGHTNESS_GRIDS = 8;
    private static final int COLOUR_GRIDS = 2;
    private static final int VARIANCE_RADIUS = 1;
    /** In noise variances: about 2.5 standard deviations. */
    private static final float BRIGHTNESS_THRESHOLD = 6;

    private static final float COLOUR_THRESHOLD = 2;
    /** Where a pixel has few like it to be averaged with, this much of its fine detail comes back. */
    private static final float TEXTURE_SHARE = 0.2f;
    /** The noise of each colour difference at low frequencies, next to one sample's; it follows from the pattern. */
    private static final float RED_BLUE_NOISE = 9;

    private static final float MAGENTA_GREEN_NOISE = 4;
    /** Demosaicing leaves little colour noise above this frequency, of 8. */
    private static final double COLOUR_CUTOFF = 3;

    private NoiseReduction() {}

    /**
     * Works in place, and smooths {@code variance} as it does.
     *
     * @param variance of each sample of the mosaic that the picture was made from
     * @param colourGain how much the colour matrix will magnify colour noise; colour is cleaned that much harder
     */
    public static void apply(Rgb picture, Plane variance, float colourGain) {
        Smoother smoother = new Smoother(variance);
        smoother.box(variance.values(), VARIANCE_RADIUS);
        DctShrinkage shrinkage = new DctShrinkage(variance);

        float[] red = picture.red().values();
        float[] green = picture.green().values();
        float[] blue = picture.blue().values();
        boolean coloured = !picture.red().equals(picture.green());
        if (coloured) {
            toOpponents(red, green, blue);
        }
        float[] textured = denoiseBrightness(green, shrinkage, variance);
        if (!coloured) {
            new BilateralFilter(variance, colourGain, green).apply(textured, green);
            return;
        }
        GuidedFilter guided = new GuidedFilter(green, variance.values(), smoother);
        denoiseColour(red, guided, shrinkage, colourGain * RED_BLUE_NOISE);
        denoiseColour(blue, guided, shrinkage, colourGain * MAGENTA_GREEN_NOISE);
        new BilateralFilter(variance, colourGain, green, red, blue).apply(textured, green, red, blue);
        fromOpponents(red, green, blue);
    }

    /** Works in place, and returns a copy that has a share of what was removed. */
    private static float[] denoiseBrightness(float[] brightness, DctShrinkage shrinkage, Plane variance) {
        float[] thresholds = new float[BlockDct.AREA];
        Arrays.fill(thresholds, BRIGHTNESS_THRESHOLD);
        float[] noisy = brightness.clone();
        shrinkage.apply(brightness, thresholds, BRIGHTNESS_GRIDS);
        PointRecovery.apply(noisy, brightness, variance);
        for (int at = 0; at < noisy.length; at++) {
            noisy[at] = brightness[at] + TEXTURE_SHARE * (noisy[at] - brightness[at]);
        }
        return noisy;
    }

    private static void denoiseColour(float[] colour, GuidedFilter guided, DctShrinkage shrinkage, float noise) {
        float[] thresholds = new float[BlockDct.AREA];
        for (int position = 0; position < thresholds.length; position++) {
            double frequency = Math.hypot(
                    BlockDct.frequency(position / BlockDct.SIDE), BlockDct.frequency(position % BlockDct.SIDE));
            double spectrum = 0.04 + 1 / (1 + Math.pow(frequency / COLOUR_CUTOFF, 4));
            thresholds[position] = (float) (COLOUR_THRESHOLD * noise * spectrum);
        }
        float[] predicted = guided.smoothed(colour);
        add(colour, predicted, -1);
        shrinkage.apply(colour, thresholds, COLOUR_GRIDS);
        add(colour, predicted, 1);
    }

    private static void add(float[] values, float[] others, float factor) {
        for (int at = 0; at < values.length; at++) {
            values[at] += factor * others[at];
        }
    }

    /**
     * Green's array takes the brightness, red's red less blue, and blue's magenta less green. Brightness is half green,
     * as the mosaic is, which gives it the least noise.
     */
    private static void toOpponents(float[] red, float[] green, float[] blue) {
        for (int at = 0; at < red.length; at++) {
            float magenta = 0.5f * (red[at] + blue[at]);
            red[at] -= blue[at];
            blue[at] = magenta - green[at];
            green[at] += blue[at] * 0.5f;
        }
    }

    private static void fromOpponents(float[] red, float[] green, float[] blue) {
        for (int at = 0; at < red.length; at++) {
            green[at] -= blue[at] * 0.5f;
            blue[at] += green[at] - 0.5f * red[at];
            red[at] += blue[at];
        }
    }
}
