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

        void add(Sums other, double share) {
            for (int x = 0; x < weight.length; x++) {
                weight[x] += share * other.weight[x];
                signal[x] += share * other.signal[x];
                signalSquared[x] += share * other.signalSquared[x];
                step[x] += share * other.step[x];
                signalStep[x] += share * other.signalStep[x];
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
        evidence.addRows(frame, noise, 0, 1);
        return evidence;
    }

    /** Adds one row in every {@code pitch}. Allocates nothing. */
    void addRows(RawFrame frame, NoiseModel noise, int phase, int pitch) {
        for (int lag = 1; lag <= LAGS; lag++) {
            for (int y = 3 + phase; y < frame.height() - 3; y += pitch) {
                addRow(frame, y, lag, noise, sums(lag, HALVES * y / frame.height()));
            }
        }
    }

    int width() {
        return width;
    }

    Sums sums(int lag, int half) {
        return sums[lag - 1][half];
    }

    void add(StripeEvidence other) {
        add(other, 1);
    }

    void forget(double share) {
        add(this, -share);
    }

    private void add(StripeEvidence other, double share) {
        for (int lag = 1; lag <= LAGS; lag++) {
            for (int half = 0; half < HALVES; half++) {
                sums(lag, half).add(other.sums(lag, half), share);
            }
        }
    }

    private static void addRow(RawFrame frame, int y, int lag, NoiseModel noise, Sums sums) {
        int width = frame.width();
        byte[] codes = frame.codes();
        double edgeScale = 1 / (LARGEST_STEP_CODES * LARGEST_STEP_CODES + 8.0 * noise.darkVariance());
        double floor = 3.0 * noise.darkVariance();
        double perCode = 3.0 * noise.variancePerCode();
        // The next column's greens lie a row up and a row down.
        int rise = lag == 1 ? width : 0;
        for (int x = lag == 1 ? y & 1 : 0; x < width - lag; x += lag == 1 ? 2 : 1) {
            int at = y * width + x;
            int doubled = doubledStep(codes, at, lag, rise);
            int code = (codes[at] & 0xFF) + doubled / 4;
            if (code + Math.abs(doubled) / 2 >= Codes.CLIPPED) {
                continue;
            }
            // A stripe is the same in the rows above and below, so these measure only the scene and the noise.
            int up = doubled - doubledStep(codes, at - 2 * width, lag, rise);
            int down = doubled - doubledStep(codes, at + 2 * width, lag, rise);
            int slope = (codes[at + 2 + SLOPE_REACH] & 0xFF) - (codes[at - SLOPE_REACH] & 0xFF);
            double step = 0.5 * doubled;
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

    private static int doubledStep(byte[] codes, int at, int lag, int rise) {
        return (codes[at + lag - rise] & 0xFF) + (codes[at + lag + rise] & 0xFF) - 2 * (codes[at] & 0xFF);
    }
}
