package dev.dualcam.develop.sensor;

import dev.dualcam.develop.profile.ColumnStripes;

/** Each column's own offset, in codes, and its own error of gain, as a fraction. */
public final class Stripes {
    private final double[] offsets;
    private final double[] gains;

    Stripes(double[] offsets, double[] gains) {
        this.offsets = offsets;
        this.gains = gains;
    }

    public static Stripes none(int width) {
        return new Stripes(new double[width], new double[width]);
    }

    static Stripes of(ColumnStripes measured) {
        return new Stripes(
                measured.offsets().stream().mapToDouble(Double::doubleValue).toArray(),
                measured.gainErrors().stream().mapToDouble(Double::doubleValue).toArray());
    }

    double[] offsets() {
        return offsets;
    }

    double[] gains() {
        return gains;
    }

    /** The code that an average column would have given. */
    public float correct(int code, int x) {
        return (float) (code - offsets[x] - gains[x] * (code - Codes.NOMINAL_BLACK));
    }
}
