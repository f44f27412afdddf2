package dev.dualcam.develop.sensor;

import dev.dualcam.develop.plane.Bayer;
import java.util.Arrays;

/**
 * How much darker the corners are, as the falloff of a {@link dev.dualcam.develop.profile.LensShading}.
 *
 * <p>In a scene, neighbouring patches of one colour are as often brighter outwards as inwards (Zheng and others, 2008).
 * This holds, for each falloff, how badly the picture fits that. One picture is weak evidence unless it has plain
 * areas, so the estimate starts from a typical lens; the evidence of several pictures can be added.
 */
final class Vignetting {
    private static final double FALLOFF_SPREAD = 0.2;
    private static final double LOWEST_FALLOFF = -0.3;
    private static final double FALLOFF_STEP = 0.05;
    private static final int STEPS = 29;
    /** Neighbouring cells are far from independent; this many pairs count as one. */
    private static final double PAIRS_PER_SAMPLE = 15;

    private static final double PLAIN_VARIANCE = 0.02 * 0.02;
    private static final double SAME_COLOUR_VARIANCE = 0.02 * 0.02;
    /** Skies and floors brighten from top to bottom by themselves. */
    private static final double VERTICAL_WEIGHT = 0.4;
    /** People point cameras at what is lit, so scenes have a little falloff of their own, which a roll would add up. */
    private static final double SCENE_FALLOFF = 0.08;

    private final double[] misfit = new double[STEPS];
    private int views;

    static Vignetting of(Survey survey, float blackCode, NoiseModel noise) {
        Vignetting evidence = new Vignetting();
        evidence.views = 1;

        for (int cell = 0; cell < survey.cells(); cell++) {
            if ((cell + 1) % survey.columns() != 0) {
                evidence.addPair(survey, cell, cell + 1, blackCode, noise);
            }
            if (cell + survey.columns() < survey.cells()) {
                evidence.addPair(survey, cell, cell + survey.columns(), blackCode, noise);
            }
        }
        return evidence;
    }

    void add(Vignetting other) {
        views += other.views;
        Arrays.setAll(misfit, step -> misfit[step] + other.misfit[step]);
    }

    /** The mean of what the evidence and the typical lens together allow. */
    float falloff(double typical) {
        double[] cost = new double[STEPS];
        double least = Double.MAX_VALUE;
        for (int step = 0; step < STEPS; step++) {
            double fromTypical = (falloffAt(step) - typical) / FALLOFF_SPREAD;
            cost[step] = misfit[step] / PAIRS_PER_SAMPLE + fromTypical * fromTypical / 2;
            least = Math.min(least, cost[step]);
        }
        double sum = 0;
        double total = 0;
        for (int step = 0; step < STEPS; step++) {
            double chance = Math.exp(least - cost[step]);
            sum += chance * falloffAt(step);
            total += chance;
        }
        return (float) Math.max(0, sum / total - SCENE_FALLOFF * (1 - 1.0 / Math.max(1, views)));
    }

    private void addPair(Survey survey, int one, int other, float blackCode, NoiseModel noise) {
        double signal = Math.min(survey.mean(one), survey.mean(other)) - blackCode;
        if (signal < 2 || survey.clipped(one) || survey.clipped(other)) {
            return;
        }
        double noiseVariance = 2 * noise.variance(survey.mean(one)) / (survey.pixelsPerCell() * signal * signal);
        double green = ratio(survey, one, other, Bayer.GREEN, blackCode);
        double red = ratio(survey, one, other, Bayer.RED, blackCode);
        double blue = ratio(survey, one, other, Bayer.BLUE, blackCode);
        double colourChange = (red - green) * (red - green) + (blue - green) * (blue - green);
        double weight = (other == one + 1 ? 1 : VERTICAL_WEIGHT)
                / (1 + colourChange / (SAME_COLOUR_VARIANCE + 8 * noiseVariance));
        double change = (red + 2 * green + blue) / 4;
        double outwards = survey.radiusSquared(other) - survey.radiusSquared(one);
        double variance = PLAIN_VARIANCE + 2 * noiseVariance;
        for (int step = 0; step < STEPS; step++) {
            double left = change + falloffAt(step) * outwards;
            misfit[step] += weight * 2 * left * left / (left * left + 2 * variance);
        }
    }

    /** Close to the logarithm of the ratio where that is small, which is where it counts. */
    private static double ratio(Survey survey, int one, int other, int channel, float blackCode) {
        double first = Math.max(0.5, survey.mean(one, channel) - blackCode);
        double second = Math.max(0.5, survey.mean(other, channel) - blackCode);
        return 2 * (second - first) / (second + first);
    }

    private static double falloffAt(int step) {
        return LOWEST_FALLOFF + step * FALLOFF_STEP;
    }
}
