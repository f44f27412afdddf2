package dev.dualcam.develop.sensor;

import java.util.Arrays;

/** Statistics that a few wild values do not move. */
final class Robust {
    /** The median of a normal variable's square, in variances. */
    private static final double MEDIAN_SQUARE = 0.455;

    private Robust() {}

    /** The variance of the first {@code count} values about zero; 0 if there are none. */
    static double variance(double[] values, int count) {
        double[] squares = new double[count];
        Arrays.setAll(squares, at -> values[at] * values[at]);
        Arrays.sort(squares);
        return count == 0 ? 0 : squares[count / 2] / MEDIAN_SQUARE;
    }
}
