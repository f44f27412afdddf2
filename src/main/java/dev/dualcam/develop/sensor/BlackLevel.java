package dev.dualcam.develop.sensor;

import dev.dualcam.develop.plane.Bayer;

/**
 * The code that no light gives. A picture can prove that it is below the nominal one, by being darker; that it is
 * above, a picture can only suggest, since the scene may hold no black.
 */
final class BlackLevel {
    private static final float HIGHEST = 30;
    /** Cells this close to the darkest count as lying on the floor. */
    private static final float FLOOR_DEPTH = 1.2f;

    private static final double FLOOR_SHARE = 0.02;
    private static final int FEWEST_VIEWS = 6;
    /** In deviations of a whole cell's mean. One colour has a quarter of the pixels, and stripes sway it more. */
    private static final float ONE_COLOUR_DIP = 8;

    private BlackLevel() {}

    /** The mean of the darkest cell, less the dip that noise gives the lowest of many. */
    private static float darkest(Survey survey, NoiseModel noise) {
        float darkest = Codes.WHITE;
        for (int cell = 0; cell < survey.cells(); cell++) {
            darkest = Math.min(darkest, survey.mean(cell));
        }
        return darkest + 2 * cellDeviation(survey, noise);
    }

    /** The highest that black can be. A scene with no black may still have a pure colour, which leaves red or blue dark. */
    static float ceiling(Survey survey, NoiseModel noise) {
        float weakest = Codes.WHITE;
        for (int cell = 0; cell < survey.cells(); cell++) {
            weakest = Math.min(weakest, Math.min(survey.mean(cell, Bayer.RED), survey.mean(cell, Bayer.BLUE)));
        }
        return Math.min(darkest(survey, noise), weakest + ONE_COLOUR_DIP * cellDeviation(survey, noise));
    }

    private static float cellDeviation(Survey survey, NoiseModel noise) {
        return (float) Math.sqrt(noise.darkVariance() / survey.pixelsPerCell());
    }

    /** {@code darkestInRoll} is over {@code views} different pictures from this sensor. */
    static float estimate(Survey survey, NoiseModel noise, float darkestInRoll, int views) {
        float darkest = ceiling(survey, noise);
        if (darkest < Codes.NOMINAL_BLACK - 0.5f) {
            return darkest;
        }
        float floor = Math.min(darkest, darkestInRoll);
        boolean raised = floor > Codes.NOMINAL_BLACK + 1.5f && floor <= HIGHEST;
        if (raised && (views >= FEWEST_VIEWS || restsOnColourlessFloor(survey, floor))) {
            return floor - 0.5f;
        }
        return floor < Codes.NOMINAL_BLACK - 0.5f ? floor : Codes.NOMINAL_BLACK;
    }

    /** True black is the same in every colour and common; a dark surface takes the sensor's cast. */
    private static boolean restsOnColourlessFloor(Survey survey, float floor) {
        int count = 0;
        double red = 0;
        double blue = 0;
        for (int cell = 0; cell < survey.cells(); cell++) {
            if (survey.mean(cell) < floor + FLOOR_DEPTH) {
                count++;
                red += survey.mean(cell, Bayer.RED) - survey.mean(cell, Bayer.GREEN);
                blue += survey.mean(cell, Bayer.BLUE) - survey.mean(cell, Bayer.GREEN);
            }
        }
        boolean common = count > FLOOR_SHARE * survey.cells() && count < survey.cells();
        return common && Math.max(Math.abs(red), Math.abs(blue)) < 0.1 * (floor - Codes.NOMINAL_BLACK) * count;
    }
}
