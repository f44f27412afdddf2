package dev.dualcam.develop;

import dev.dualcam.develop.plane.Rgb;

/** An unsharp mask made from green and added to all three colours, as in the STV0974, so that it shifts no hue. */
final class Sharpening {
    /** Detail this large, of 255, is sharpened half as much: strong edges need no halo. */
    private static final float HALO_LIMIT = 25;

    private Sharpening() {}

    /** Works in place, and leaves the top and bottom rows alone. */
    static void apply(Rgb picture, float amount) {
        if (amount == 0) {
            return;
        }
        float[] green = picture.green().values();
        int width = picture.green().width();
        float[] detail = new float[green.length];
        for (int at = width; at < green.length - width; at++) {
            float fine =
                    0.5f * green[at] - 0.125f * (green[at - 1] + green[at + 1] + green[at - width] + green[at + width]);
            detail[at] = amount * fine * HALO_LIMIT / (HALO_LIMIT + Math.abs(fine));
        }
        add(green, detail);
        if (!picture.red().equals(picture.green())) {
            add(picture.red().values(), detail);
            add(picture.blue().values(), detail);
        }
    }

    private static void add(float[] values, float[] detail) {
        for (int at = 0; at < values.length; at++) {
            values[at] += detail[at];
        }
    }
}
