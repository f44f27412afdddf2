package dev.dualcam.develop.sensor;

import java.util.Arrays;

/**
 * Finds the column pattern that best explains the measured steps, given that stripes are small and independent. How
 * small is measured too, so a sensor without stripes is left alone. It allocates nothing after it is built.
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

    private final StripeEvidence evidence;
    private final Stripes known;
    private final Stripes found;
    private final ColumnSteps near;
    private final ColumnSteps far;
    private final ColumnSteps[] all;
    private final double[] errors = new double[StripeEvidence.LAGS];

    /** {@code known} is the roll's pattern. Stripes grow with the gain, so its strength here is fitted. */
    StripeSolver(StripeEvidence evidence, Stripes known) {
        this.evidence = evidence;
        this.known = known;
        found = Stripes.none(evidence.width());
        near = new ColumnSteps(1, evidence.width());
        far = new ColumnSteps(2, evidence.width());
        all = new ColumnSteps[] {near, far};
    }

    static Stripes solve(StripeEvidence evidence, Stripes known) {
        return new StripeSolver(evidence, known).solve();
    }

    /** From the evidence as it now is. The next call overwrites the result. */
    Stripes solve() {
        if (evidence.width() >= NARROWEST_FRAME) {
            measureGainSteps(near);
            measureGainSteps(far);
            fit(known.gains(), found.gains());
            measureOffsetSteps(near, found.gains());
            measureOffsetSteps(far, found.gains());
            fit(known.offsets(), found.offsets());
        }
        return found;
    }

    /** How the step grows with the signal, within each column. */
    private void measureGainSteps(ColumnSteps steps) {
        for (int half = 0; half < StripeEvidence.HALVES; half++) {
            StripeEvidence.Sums sums = evidence.sums(steps.lag(), half);
            for (int x = 0; x < steps.count(); x++) {
                double mean = sums.signal[x] / (sums.weight[x] + TINY);
                double spread = sums.signalSquared[x] - mean * sums.signal[x];
                if (spread > 1) {
                    steps.set(half, x, (sums.signalStep[x] - mean * sums.step[x]) / spread, spread);
                } else {
                    steps.set(half, x, 0, 0);
                }
            }
        }
    }

    private void measureOffsetSteps(ColumnSteps steps, double[] gains) {
        for (int half = 0; half < StripeEvidence.HALVES; half++) {
            StripeEvidence.Sums sums = evidence.sums(steps.lag(), half);
            for (int x = 0; x < steps.count(); x++) {
                double explained = (gains[x + steps.lag()] - gains[x]) * sums.signal[x];
                steps.set(half, x, (sums.step[x] - explained) / (sums.weight[x] + TINY), sums.weight[x]);
            }
        }
    }

    private void fit(double[] known, double[] pattern) {
        near.dropEdges();
        far.dropEdges();
        double roughVariance = far.stripeVariance();
        near.removeTrend(roughVariance);
        far.removeTrend(roughVariance);
        double strength = strength(far, known);
        near.subtract(known, strength);
        far.subtract(known, strength);
        Arrays.fill(pattern, 0);
        double variance = far.stripeVariance();
        if (variance > TINY) {
            errors[0] = near.errorVariance() + TINY;
            errors[1] = far.errorVariance() + TINY;
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                for (int x = 0; x < pattern.length; x++) {
                    pattern[x] += OVERSHOOT * (relax(pattern, x, variance) - pattern[x]);
                }
            }
        }
        for (int x = 0; x < pattern.length; x++) {
            pattern[x] += strength * known[x];
        }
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
    private double relax(double[] pattern, int x, double variance) {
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
