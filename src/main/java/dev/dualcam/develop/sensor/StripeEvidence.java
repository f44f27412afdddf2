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
    private static final float PLAIN_VARIATION = 0.012f;
    /** A step between columns much larger than this is an edge in the scene. */
    private static final float LARGEST_STEP_CODES = 9;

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
        for (int y = 3; y < frame.height() - 3; y++) {
            for (int lag = 1; lag <= LAGS; lag++) {
                addRow(frame, y, lag, noise, evidence.sums(lag, HALVES * y / frame.height()));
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

    private static void addRow(RawFrame frame, int y, int lag, NoiseModel noise, Sums sums) {
        int width = frame.width();
        byte[] codes = frame.codes();
        int rise = lag == 1 ? width : 0;
        float largestStep = LARGEST_STEP_CODES * LARGEST_STEP_CODES + 8 * noise.darkVariance();
        for (int x = lag == 1 ? y & 1 : 0; x < width - lag; x += lag == 1 ? 2 : 1) {
            int at = y * width + x;
            float step = step(codes, at, lag, rise);
            float code = (codes[at] & 0xFF) + 0.5f * step;
            if (code + Math.abs(step) >= Codes.CLIPPED) {
                continue;
            }
            // A stripe is the same in the rows above and below, so these measure only the scene and the noise.
            float up = step - step(codes, at - 2 * width, lag, rise);
            float down = step - step(codes, at + 2 * width, lag, rise);
            int reach = x >= SLOPE_REACH && x < width - 2 - SLOPE_REACH ? SLOPE_REACH : 0;
            float slope =
                    0.2f * ((codes[Math.min(at + 2 + reach, codes.length - 1)] & 0xFF) - (codes[at - reach] & 0xFF));
            float signal = code - Codes.NOMINAL_BLACK;
            float plain = PLAIN_VARIATION * signal;
            float variance =
                    3 * noise.variance(code) + 0.25f * (up * up + down * down) + plain * plain + 2 * slope * slope;
            float edge = step * step / largestStep;
            float weight = 1 / (variance * (1 + edge * edge));
            sums.weight[x] += weight;
            sums.signal[x] += weight * signal;
            sums.signalSquared[x] += weight * signal * signal;
            sums.step[x] += weight * step;
            sums.signalStep[x] += weight * signal * step;
        }
    }

    private static float step(byte[] codes, int at, int lag, int rise) {
        return 0.5f * ((codes[at + lag - rise] & 0xFF) + (codes[at + lag + rise] & 0xFF)) - (codes[at] & 0xFF);
    }
}
