package dev.dualcam.develop.sensor;

import java.util.function.IntToDoubleFunction;

/** Measured steps from each column to the one {@code lag} further on, in each half of the picture. */
final class ColumnSteps {
    private static final int TREND_RADIUS = 10;

    private final int lag;
    private final double[][] values;
    private final double[][] weights;

    ColumnSteps(int lag, int width) {
        this.lag = lag;
        values = new double[StripeEvidence.HALVES][Math.max(0, width - lag)];
        weights = new double[StripeEvidence.HALVES][Math.max(0, width - lag)];
    }

    int lag() {
        return lag;
    }

    int count() {
        return values[0].length;
    }

    void set(int half, int x, double value, double weight) {
        values[half][x] = value;
        weights[half][x] = weight;
    }

    double weight(int x) {
        return weights[0][x] + weights[1][x];
    }

    double value(int x) {
        return weight(x) > 0 ? (weights[0][x] * values[0][x] + weights[1][x] * values[1][x]) / weight(x) : 0;
    }

    /** Takes out the scene's gentle slopes. The stripes' own steps nearly cancel over the window. */
    void removeTrend() {
        for (int half = 0; half < values.length; half++) {
            double[] before = values[half].clone();
            for (int x = 0; x < before.length; x++) {
                double sum = 0;
                double total = Double.MIN_NORMAL;
                for (int near = Math.max(0, x - TREND_RADIUS);
                        near <= Math.min(before.length - 1, x + TREND_RADIUS);
                        near++) {
                    double weight = Math.sqrt(weights[half][near]) * (TREND_RADIUS + 1 - Math.abs(near - x));
                    sum += weight * before[near];
                    total += weight;
                }
                values[half][x] -= sum / total;
            }
        }
    }

    void subtract(double[] pattern, double scale) {
        for (double[] half : values) {
            for (int x = 0; x < half.length; x++) {
                half[x] -= scale * (pattern[x + lag] - pattern[x]);
            }
        }
    }

    /** The variance of a step of weight 1, from how far the halves disagree. */
    double errorVariance() {
        return robustVariance(x -> (values[0][x] - values[1][x]) / Math.sqrt(1 / weights[0][x] + 1 / weights[1][x]));
    }

    /** The variance of one column's stripe, from how far the halves agree beyond chance. */
    double stripeVariance() {
        double together = robustVariance(x -> values[0][x] + values[1][x]);
        double apart = robustVariance(x -> values[0][x] - values[1][x]);
        return Math.max(0, together - 1.5 * apart) / 8;
    }

    private double robustVariance(IntToDoubleFunction measure) {
        double[] measures = new double[count()];
        int found = 0;
        for (int x = 0; x < measures.length; x++) {
            if (weights[0][x] > 0 && weights[1][x] > 0) {
                measures[found++] = measure.applyAsDouble(x);
            }
        }
        return Robust.variance(measures, found);
    }
}
