package dev.dualcam.develop.sensor;

import dev.dualcam.media.RawFrame;
import java.util.Arrays;

/**
 * Sums of the differences between nearby columns, weighted towards the plain parts of a picture. The top and bottom
 * halves are summed apart: stripes are what they agree on. The sums of several frames can be added.
 */
final class StripeEvidence {
    /** Neighbouring columns are compared by their greens, and columns two apart by every pixel. */
    static final int LAGS = 2;

    static final int HALVES = 2;

    /** How much brightness varies in a plain surface, from pixel to pixel. */
    private static final double PLAIN_VARIATION = 0.012;
    /** A step between columns much larger than this is an edge in the scene. */
    private static final int LARGEST_STEP_CODES = 9;

    private static final int SLOPE_REACH = 4;

    /** Weighted sums, for each column, of the signal there and of the step to the other column. */
    static final class Sums {
        final double[] weight;
        final double[] signal;
        final double[] signalSquared;
        final double[] step;
        final double[] signalStep;

        Sums(int width) {
            weight = new double[width];
            signal = new double[width];
            signalSquared = new double[width];
            step = new double[width];
            signalStep = new double[width];
        }

        void add(Sums other) {
            for (int x = 0; x < weight.length; x++) {
                weight[x] += other.weight[x];
                signal[x] += other.signal[x];
                signalSquared[x] += other.signalSquared[x];
                step[x] += other.step[x];
                signalStep[x] += other.signalStep[x];
            }
        }
    }

    private final int width;
    private final Sums[][] sums = new Sums[LAGS][HALVES];

    StripeEvidence(int width) {
        this.width = width;
        for (Sums[] halves : sums) {
            Arrays.setAll(halves, half -> new Sums(width));
        }
    }

    static StripeEvidence of(RawFrame frame, NoiseModel noise) {
        StripeEvidence evidence = new StripeEvidence(frame.width());
        short[] steps = new short[frame.codes().length];
        for (int lag = 1; lag <= LAGS; lag++) {
            measureSteps(frame, lag, steps);
            for (int y = 3; y < frame.height() - 3; y++) {
                addRow(frame, steps, y, lag, noise, evidence.sums(lag, HALVES * y / frame.height()));
            }
        }
        return evidence;
    }

    int width() {
        return width;
    }

    Sums sums(int lag, int half) {
        return sums[lag - 1][half];
    }

    void add(StripeEvidence other) {
        for (int lag = 1; lag <= LAGS; lag++) {
            for (int half = 0; half < HALVES; half++) {
                sums(lag, half).add(other.sums(lag, half));
            }
        }
    }

    /** {@code steps} holds, for every pixel, twice the step to the other column. */
    private static void addRow(RawFrame frame, short[] steps, int y, int lag, NoiseModel noise, Sums sums) {
        int width = frame.width();
        byte[] codes = frame.codes();
        double edgeScale = 1 / (LARGEST_STEP_CODES * LARGEST_STEP_CODES + 8.0 * noise.darkVariance());
        double floor = 3.0 * noise.darkVariance();
        double perCode = 3.0 * noise.variancePerCode();
        for (int x = lag == 1 ? y & 1 : 0; x < width - lag; x += lag == 1 ? 2 : 1) {
            int at = y * width + x;
            int code = (codes[at] & 0xFF) + steps[at] / 4;
            if (code + Math.abs(steps[at]) / 2 >= Codes.CLIPPED) {
                continue;
            }
            // A stripe is the same in the rows above and below, so these measure only the scene and the noise.
            int up = steps[at] - steps[at - 2 * width];
            int down = steps[at] - steps[at + 2 * width];
            int slope = (codes[at + 2 + SLOPE_REACH] & 0xFF) - (codes[at - SLOPE_REACH] & 0xFF);
            double step = 0.5 * steps[at];
            double signal = (codes[at] & 0xFF) - Codes.NOMINAL_BLACK + 0.5 * step;
            double variance = floor
                    + Math.abs(signal) * perCode
                    + PLAIN_VARIATION * PLAIN_VARIATION * signal * signal
                    + (up * up + down * down + slope * slope) / 16.0;
            double edge = step * step * edgeScale;
            double weight = 1 / (variance * (1 + edge * edge));
            sums.weight[x] += weight;
            sums.signal[x] += weight * signal;
            sums.signalSquared[x] += weight * signal * signal;
            sums.step[x] += weight * step;
            sums.signalStep[x] += weight * signal * step;
        }
    }

    /** The next column's greens lie a row up and a row down. */
    private static void measureSteps(RawFrame frame, int lag, short[] steps) {
        byte[] codes = frame.codes();
        int rise = lag == 1 ? frame.width() : 0;
        for (int at = rise; at < codes.length - rise - lag; at++) {
            steps[at] = (short)
                    ((codes[at + lag - rise] & 0xFF) + (codes[at + lag + rise] & 0xFF) - 2 * (codes[at] & 0xFF));
        }
    }
}
