package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.sensor.Survey;
import java.util.Arrays;

/**
 * The colour matrix. Each filter lets in some of the other two colours, which washes out strong colours. No sensor has
 * been measured, so the share is a guess; but the purest colours in a picture set a limit to it, and that keeps the
 * matrix from driving a weak channel to black.
 */
final class Crosstalk {
    private static final float LIKELY_SHARE = 0.05f;
    /** Real surfaces are not quite pure, so only this much of the weakest channel is blamed on the sensor. */
    private static final float BLAMED = 0.7f;

    private static final double PUREST_SHARE_OF_CELLS = 0.02;
    private static final float DARKEST_SIGNAL = 20;

    private Crosstalk() {}

    /** The share of a pixel's light that came from each other colour. */
    static float estimate(Survey survey, Grade grade) {
        float[] shares = new float[survey.cells()];
        for (int cell = 0; cell < shares.length; cell++) {
            float weakest = Float.MAX_VALUE;
            float sum = 0;
            for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
                float signal = (survey.mean(cell, channel) - grade.blackCode) * grade.gain(channel);
                weakest = Math.min(weakest, signal);
                sum += signal;
            }
            shares[cell] = sum < DARKEST_SIGNAL ? 1 : weakest / sum;
        }
        Arrays.sort(shares);
        return Math.max(0, Math.min(LIKELY_SHARE, BLAMED * shares[(int) (PUREST_SHARE_OF_CELLS * shares.length)]));
    }
}
