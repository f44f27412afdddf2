package dev.dualcam.develop.sensor;

import java.util.Arrays;

/**
 * Finds the column pattern that best explains the measured steps, given that stripes are small and independent. How
 * small is measured too, so a sensor without stripes is left alone.
 */
final class StripeSolver {
    private static final int NARROWEST_FRAME = 48;
    /** Going past each value makes wide bands converge in tens of sweeps, not hundreds. */
    private static final double OVERSHOOT = 1.7;

    private static final int SWEEPS = 40;
    /** A step this many standard deviations from the fit is a pole or a door frame, and loses half its weight. */
    private static final double OUTLIER_DEVIATIONS = 3;

    /** No step is trusted beyond this share of the stripes' variance. */
    private static final double LEAST_ERROR = 0.01;

    private static final double TINY = 1e-12;

    private StripeSolver() {}

    /** {@code known} is the roll's pattern. Stripes grow with the gain, so its strength here is fitted. */
    static Stripes solve(StripeEvidence evidence, Stripes known) {
        if (evidence.width() < NARROWEST_FRAME) {
            return Stripes.none(evidence.width());
        }
        double[] gains = solve(gainSteps(evidence, 1), gainSteps(evidence, 2), known.gains());
        double[] offsets = solve(offsetSteps(evidence, 1, gains), offsetSteps(evidence, 2, gains), known.offsets());
        return new Stripes(offsets, gains);
    }

    /** How the step grows with the signal, within each column. */
    private static ColumnSteps gainSteps(StripeEvidence evidence, int lag) {
        ColumnSteps steps = new ColumnSteps(lag, evidence.width());
        for (int half = 0; half < StripeEvidence.HALVES; half++) {
            StripeEvidence.Sums sums = evidence.sums(lag, half);
            for (int x = 0; x < steps.count(); x++) {
                double mean = sums.signal[x] / (sums.weight[x] + TINY);
                double spread = sums.signalSquared[x] - mean * sums.signal[x];
                if (spread > 1) {
                    steps.set(half, x, (sums.signalStep[x] - mean * sums.step[x]) / spread, spread);
                }
            }
        }
        return steps;
    }

    private static ColumnSteps offsetSteps(StripeEvidence evidence, int lag, double[] gains) {
        ColumnSteps steps = new ColumnSteps(lag, evidence.width());
        for (int half = 0; half < StripeEvidence.HALVES; half++) {
            StripeEvidence.Sums sums = evidence.sums(lag, half);
            for (int x = 0; x < steps.count(); x++) {
                double explained = (gains[x + lag] - gains[x]) * sums.signal[x];
                steps.set(half, x, (sums.step[x] - explained) / (sums.weight[x] + TINY), sums.weight[x]);
            }
        }
        return steps;
    }

    private static double[] solve(ColumnSteps near, ColumnSteps far, double[] known) {
        near.dropEdges();
        far.dropEdges();
        double roughVariance = far.stripeVariance();
        near.removeTrend(roughVariance);
        far.removeTrend(roughVariance);
        double strength = strength(far, known);
        near.subtract(known, strength);
        far.subtract(known, strength);
        double[] pattern = new double[known.length];
        double variance = far.stripeVariance();
        if (variance > TINY) {
            ColumnSteps[] all = {near, far};
            double[] errors = {near.errorVariance() + TINY, far.errorVariance() + TINY};
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                for (int x = 0; x < pattern.length; x++) {
                    pattern[x] += OVERSHOOT * (relax(pattern, x, all, errors, variance) - pattern[x]);
                }
            }
        }
        Arrays.setAll(pattern, x -> pattern[x] + strength * known[x]);
        return pattern;
    }

    private static double strength(ColumnSteps steps, double[] known) {
        double prior = steps.errorVariance() * 4 + TINY;
        double agreement = prior;
        double energy = prior;
        for (int x = 0; x < steps.count(); x++) {
            double expected = known[x + steps.lag()] - known[x];
            agreement += steps.weight(x) * expected * steps.value(x);
            energy += steps.weight(x) * expected * expected;
        }
        return Math.max(0, agreement / energy);
    }

    /** One Gauss-Seidel step: the value of one column that best fits its links to the others. */
    private static double relax(double[] pattern, int x, ColumnSteps[] all, double[] errors, double variance) {
        double sum = 0;
        double total = 1 / variance;
        for (int kind = 0; kind < all.length; kind++) {
            ColumnSteps steps = all[kind];
            for (int side = -1; side <= 1; side += 2) {
                int other = x + side * steps.lag();
                int link = Math.min(x, other);
                if (link >= 0 && link < steps.count() && steps.weight(link) > 0) {
                    double suggested = pattern[other] - side * steps.value(link);
                    double misfit = (suggested - pattern[x]) / OUTLIER_DEVIATIONS;
                    double error = errors[kind] / steps.weight(link) + LEAST_ERROR * variance;
                    double weight = 1 / (error * (1 + misfit * misfit / (error + 0.5 * variance)));
                    sum += weight * suggested;
                    total += weight;
                }
            }
        }
        return sum / total;
    }
}
