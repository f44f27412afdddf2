package dev.dualcam.develop.calibrate;

/** Drops the digits that a measurement cannot vouch for, so that a profile is readable. */
final class Rounding {
    private Rounding() {}

    static double to(int decimals, double value) {
        double scale = Math.pow(10, decimals);
        return Math.round(value * scale) / scale;
    }
}
