package dev.dualcam.emulator.sensor;

import dev.dualcam.media.Picture;

/** BT.601's studio range as the emulated chips compute it. It shares no figure with the decoder that it tests. */
public final class YCbCr {
    /** The Cb and the Cr of grey. */
    public static final int NEUTRAL = 128;

    private static final int BLACK = 16;

    private YCbCr() {}

    public static float luma(int pixel) {
        return BLACK + weigh(pixel, 0.25679f, 0.50413f, 0.09791f);
    }

    /** How far the Cb that two pixels share is from neutral. */
    public static float blueDifference(int left, int right) {
        return mean(left, right, -0.14822f, -0.29099f, 0.43922f);
    }

    /** How far the Cr that two pixels share is from neutral. */
    public static float redDifference(int left, int right) {
        return mean(left, right, 0.43922f, -0.36779f, -0.07143f);
    }

    private static float mean(int left, int right, float red, float green, float blue) {
        return (weigh(left, red, green, blue) + weigh(right, red, green, blue)) / 2;
    }

    private static float weigh(int pixel, float red, float green, float blue) {
        return red * Picture.red(pixel) + green * Picture.green(pixel) + blue * Picture.blue(pixel);
    }
}
