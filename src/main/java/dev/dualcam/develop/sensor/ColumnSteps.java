package dev.dualcam.develop.sensor;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Measured steps from each column to the one {@code lag} further on, in each half of the picture. */
final class ColumnSteps {
    /** As a share of the median weight. */
    private static final double LEAST_WEIGHT = 0.02;

    private static final int WIDE_TREND_RADIUS = 60;
    private static final int TREND_RADIUS = 10;
    /** A trend up to this many times what the stripes would make by themselves is left to them. */
    private static final double TREND_ALLOWANCE = 3;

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

    /** Forgets the steps that were hardly measured: an edge of the scene runs the whole way down them. */
    void dropEdges() {
        for (double[] half : weights) {
            double[] sorted = half.clone();
            Arrays.sort(sorted);
            double least = LEAST_WEIGHT * sorted[sorted.length / 2];
            Arrays.setAll(half, x -> half[x] < least ? 0 : half[x]);
        }
    }

    /**
     * Takes out the scene's gentle slopes. Random stripes make gentle slopes too, which show as wide bands in a dark
     * picture, so only the share of the trend that they cannot explain is taken.
     */
    void removeTrend(double stripeVariance) {
        double fromStripes = TREND_ALLOWANCE * 2 * lag * lag * stripeVariance / Math.pow(TREND_RADIUS + 1, 3);
        for (int half = 0; half < values.length; half++) {
            double[] steps = values[half];
            double[] wide = smooth(steps, weights[half], WIDE_TREND_RADIUS);
            double[] trend = smooth(steps, weights[half], TREND_RADIUS);
            double[] energy = new double[trend.length];
            Arrays.setAll(energy, x -> (trend[x] - wide[x]) * (trend[x] - wide[x]));
            double[] found = smooth(energy, weights[half], 2 * TREND_RADIUS);
            for (int x = 0; x < steps.length; x++) {
                double scene = Math.max(0, 1 - fromStripes / Math.max(found[x], Double.MIN_NORMAL));
                steps[x] -= wide[x] + scene * (trend[x] - wide[x]);
            }
        }
    }

    /** A triangular window over the measured steps. Weighting them would stop the stripes' own steps cancelling. */
    private static double[] smooth(double[] steps, double[] weights, int radius) {
        double[] measured = new double[steps.length];
        double[] counted = new double[steps.length];
        Arrays.setAll(counted, x -> weights[x] > 0 ? 1 : 0);
        Arrays.setAll(measured, x -> counted[x] * steps[x]);
        double[] sums = windowSums(windowSums(measured, radius / 2), radius / 2);
        double[] totals = windowSums(windowSums(counted, radius / 2), radius / 2);
        Arrays.setAll(sums, x -> sums[x] / Math.max(1, totals[x]));
        return sums;
    }

    private static double[] windowSums(double[] values, int radius) {
        double[] running = new double[values.length + 1];
        for (int x = 0; x < values.length; x++) {
            running[x + 1] = running[x] + values[x];
        }
        double[] sums = new double[values.length];
        Arrays.setAll(sums, x -> running[Math.min(values.length, x + radius + 1)] - running[Math.max(0, x - radius)]);
        return sums;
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
