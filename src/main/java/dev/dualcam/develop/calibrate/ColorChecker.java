package dev.dualcam.develop.calibrate;

import dev.dualcam.media.Picture;
import java.util.Arrays;

/** The 24 patches of a ColorChecker Classic, in reading order and counted from 0. */
final class ColorChecker {
    /** The last row runs from white to black. */
    static final int FIRST_GREY = 18;

    /** As its maker publishes them. */
    private static final int[] SRGB = {
        0x735244, 0xC29682, 0x627A9D, 0x576C43, 0x8580B1, 0x67BDAA,
        0xD67E2C, 0x505BA6, 0xC15A63, 0x5E3C6C, 0x9DBC40, 0xE0A32E,
        0x383D96, 0x469449, 0xAF363C, 0xE7C71F, 0xBB5695, 0x0885A1,
        0xF3F3F2, 0xC8C8C8, 0xA0A0A0, 0x7A7A79, 0x555555, 0x343434
    };

    private static final double[][] LIGHT = Arrays.stream(SRGB)
            .mapToObj(pixel -> new double[] {
                Lab.light(Picture.red(pixel)), Lab.light(Picture.green(pixel)), Lab.light(Picture.blue(pixel))
            })
            .toArray(double[][]::new);

    private ColorChecker() {}

    /** In linear sRGB. The array is shared. */
    static double[] light(int patch) {
        return LIGHT[patch];
    }
}
