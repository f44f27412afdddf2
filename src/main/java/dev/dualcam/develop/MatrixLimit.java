package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.sensor.NoiseModel;
import dev.dualcam.develop.sensor.Survey;
import java.util.Arrays;

/**
 * Keeps the colour matrix from being too strong for a picture. Allocates nothing after it is built.
 */
final class MatrixLimit {
    /** Real dyes and flowers lie a little outside sRGB: a channel may fall below zero by this share of its grey. */
    private static final float REAL_EXCESS = 0.1f;
    /** This share of the cells may go further still, as coloured lamps do. */
    private static final double STRAY_SHARE = 0.04;

    /** The deviation at black, where white is 1: about four codes. */
    private static final double BEARABLE_NOISE = 0.016;

    private static final float DARKEST_GREY = 10;
    private static final float UNEVENNESS = 0.3f;
    private static final int LEVELS = 50;

    private final int[] counts = new int[LEVELS + 1];
    private final float[] light = new float[Bayer.CHANNELS];

    /** The matrix magnifies blotches too wide for noise reduction, so a very noisy picture gets less of it. */
    static float strengthIn(NoiseModel noise, Grade grade) {
        double darkNoise = Math.sqrt(noise.darkVariance()) * grade.lightPerCode() * grade.exposureGain;
        return (float) Math.min(1, BEARABLE_NOISE / darkNoise);
    }

    /**
     * How much of an assumed matrix the picture allows, from 0 to 1. Filters that overlap cannot give very pure colours,
     * so if the matrix would drive much of a picture far outside sRGB, this sensor's filters overlap less.
     */
    float strength(Survey survey, Grade grade) {
        Arrays.fill(counts, 0);
        for (int cell = 0; cell < survey.cells(); cell++) {
            for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
                light[channel] = (survey.mean(cell, channel) - grade.blackCode) * grade.gain(channel);
            }
            if (showsTrueColour(survey, cell, grade.blackCode)) {
                counts[Math.round(LEVELS * allowed(grade))]++;
            }
        }
        int level = 0;
        for (int strays = counts[0]; level < LEVELS && strays <= STRAY_SHARE * survey.cells(); ) {
            strays += counts[++level];
        }
        return (float) level / LEVELS;
    }

    /** An edge that falls between a cell's pixels makes a false colour, so the cell must be even, and well exposed. */
    private static boolean showsTrueColour(Survey survey, int cell, float blackCode) {
        float grey = survey.mean(cell) - blackCode;
        boolean even = true;
        for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
            even &= survey.peak(cell, channel) - survey.mean(cell, channel) < UNEVENNESS * grey;
        }
        return even && grey >= DARKEST_GREY && !survey.clipped(cell);
    }

    private float allowed(Grade grade) {
        float floor = -REAL_EXCESS * (light[Bayer.RED] + 2 * light[Bayer.GREEN] + light[Bayer.BLUE]) / 4;
        float allowed = 1;
        for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
            float mixed = 0;
            for (int from = 0; from < Bayer.CHANNELS; from++) {
                mixed += (float) grade.matrix.at(channel, from) * light[from];
            }
            if (mixed < floor) {
                allowed = light[channel] <= floor
                        ? 0
                        : Math.min(allowed, (light[channel] - floor) / (light[channel] - mixed));
            }
        }
        return allowed;
    }
}
