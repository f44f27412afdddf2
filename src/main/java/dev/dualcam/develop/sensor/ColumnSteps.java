package dev.dualcam.develop.sensor;

/** Measured steps from each column to the one {@code lag} further on, in each half of the picture. It allocates nothing after it is built. */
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

    private final double[] wide;
    private final double[] trend;
    private final double[] scratch;
    private final double[] counted;
    private final double[] running;

    ColumnSteps(int lag, int width) {
        this.lag = lag;
        int count = Math.max(0, width - lag);
        values = new double[StripeEvidence.HALVES][count];
        weights = new double[StripeEvidence.HALVES][count];
        wide = new double[count];
        trend = new double[count];
        scratch = new double[count];
        counted = new double[count];
        running = new double[count + 1];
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
            System.arraycopy(half, 0, scratch, 0, half.length);
            double least = LEAST_WEIGHT * Robust.median(scratch, half.length);
            for (int x = 0; x < half.length; x++) {
                half[x] = half[x] < least ? 0 : half[x];
            }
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
            smooth(steps, weights[half], WIDE_TREND_RADIUS, wide);
            smooth(steps, weights[half], TREND_RADIUS, trend);
            double[] found = scratch;
            for (int x = 0; x < steps.length; x++) {
                found[x] = (trend[x] - wide[x]) * (trend[x] - wide[x]);
            }
            smooth(found, weights[half], 2 * TREND_RADIUS, found);
            for (int x = 0; x < steps.length; x++) {
                double scene = Math.max(0, 1 - fromStripes / Math.max(found[x], Double.MIN_NORMAL));
                steps[x] -= wide[x] + scene * (trend[x] - wide[x]);
            }
        }
    }

    /** A triangular window over the measured steps. Weighting them would stop the stripes' own steps cancelling. */
    private void smooth(double[] steps, double[] measured, int radius, double[] into) {
        for (int x = 0; x < steps.length; x++) {
            counted[x] = measured[x] > 0 ? 1 : 0;
            into[x] = counted[x] * steps[x];
        }
        for (int pass = 0; pass < 2; pass++) {
            sumWindows(into, radius / 2);
            sumWindows(counted, radius / 2);
        }
        for (int x = 0; x < steps.length; x++) {
            into[x] /= Math.max(1, counted[x]);
        }
    }

    private void sumWindows(double[] series, int radius) {
        for (int x = 0; x < series.length; x++) {
            running[x + 1] = running[x] + series[x];
        }
        for (int x = 0; x < series.length; x++) {
            series[x] = running[Math.min(series.length, x + radius + 1)] - running[Math.max(0, x - radius)];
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
        return varianceOfHalves(-1, true);
    }

    /** The variance of one column's stripe, from how far the halves agree beyond chance. */
    double stripeVariance() {
        double together = varianceOfHalves(1, false);
        double apart = varianceOfHalves(-1, false);
        return Math.max(0, together - 1.5 * apart) / 8;
    }

    /** Of the top half's steps plus or minus the bottom half's. */
    private double varianceOfHalves(int sign, boolean atWeightOne) {
        int found = 0;
        for (int x = 0; x < scratch.length; x++) {
            if (weights[0][x] > 0 && weights[1][x] > 0) {
                double both = values[0][x] + sign * values[1][x];
                scratch[found++] = atWeightOne ? both / Math.sqrt(1 / weights[0][x] + 1 / weights[1][x]) : both;
            }
        }
        return Robust.variance(scratch, found);
    }
}
