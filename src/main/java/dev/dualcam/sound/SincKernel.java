package dev.dualcam.sound;

import java.math.BigInteger;

/**
 * A Kaiser-windowed sinc low-pass filter, tabulated for each position that an output sample can have between two input
 * samples. It is flat to 89% of the lower rate's Nyquist frequency (4.9 kHz for the camera) and 80 dB down from that
 * frequency on, so nothing folds back.
 */
final class SincKernel {
    private static final double STOP_BAND_DECIBELS = 80;
    private static final double PASS_BAND_FRACTION = 0.89;

    /** Kaiser's formulas for the window's shape and length. */
    private static final double BETA = 0.1102 * (STOP_BAND_DECIBELS - 8.7);

    private static final double TAPS_TIMES_TRANSITION = (STOP_BAND_DECIBELS - 8) / (2.285 * 2 * Math.PI);

    /** Rates with no handy common divisor get this many positions, and interpolate between them. */
    private static final int MOST_PHASES = 256;

    private final int toHz;
    private final int halfTaps;
    private final float[][] rows;

    SincKernel(int fromHz, int toHz) {
        this.toHz = toHz;
        double nyquist = Math.min(fromHz, toHz) / 2.0 / fromHz;
        double transition = nyquist * (1 - PASS_BAND_FRACTION);
        halfTaps = 2 * (int) Math.ceil(TAPS_TIMES_TRANSITION / transition / 4);
        int divisor = BigInteger.valueOf(fromHz).gcd(BigInteger.valueOf(toHz)).intValue();
        int phases = Math.min(MOST_PHASES, toHz / divisor);
        rows = new float[phases + 1][];
        for (int phase = 0; phase <= phases; phase++) {
            rows[phase] = row((double) phase / phases, nyquist - transition / 2);
        }
    }

    /** The input samples that one output sample needs. A multiple of four. */
    int taps() {
        return 2 * halfTaps;
    }

    /** How many of the taps lie before the input sample at, or just before, the output sample. */
    int tapsBefore() {
        return halfTaps - 1;
    }

    /** The signal at {@code remainder / toHz} of a sample after {@code input[first + tapsBefore()]}. */
    float valueAt(float[] input, int first, int remainder) {
        int scaled = remainder * (rows.length - 1);
        int phase = scaled / toHz;
        float value = dot(rows[phase], input, first);
        int between = scaled % toHz;
        return between == 0 ? value : value + (dot(rows[phase + 1], input, first) - value) * between / toHz;
    }

    /** Four running sums, so that each addition need not wait for the one before. */
    private static float dot(float[] row, float[] input, int first) {
        float a = 0;
        float b = 0;
        float c = 0;
        float d = 0;
        for (int i = 0; i < row.length; i += 4) {
            a += row[i] * input[first + i];
            b += row[i + 1] * input[first + i + 1];
            c += row[i + 2] * input[first + i + 2];
            d += row[i + 3] * input[first + i + 3];
        }
        return a + b + c + d;
    }

    private float[] row(double fraction, double cutoffCyclesPerSample) {
        float[] row = new float[taps()];
        double sum = 0;
        for (int tap = 0; tap < row.length; tap++) {
            double distance = tap - tapsBefore() - fraction;
            double angle = 2 * Math.PI * cutoffCyclesPerSample * distance;
            double edge = distance / halfTaps;
            double window = besselI0(BETA * Math.sqrt(Math.max(0, 1 - edge * edge)));
            row[tap] = (float) (window * (angle == 0 ? 1 : Math.sin(angle) / angle));
            sum += row[tap];
        }
        for (int tap = 0; tap < row.length; tap++) {
            row[tap] = (float) (row[tap] / sum);
        }
        return row;
    }

    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > sum * 1e-9; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
