package dev.dualcam.format.video;

import dev.dualcam.media.Picture;

/** BT.601 luma and chroma in the studio range (16 to 235), which players assume at these sizes. */
public final class StudioColour {
    private static final int BLACK = 16;
    private static final int NEUTRAL = 128;
    private static final int SHIFT = 16;
    private static final int HALF = 1 << (SHIFT - 1);

    private StudioColour() {}

    public static int luma(int pixel) {
        return BLACK + weigh(pixel, 16_829, 33_039, 6416);
    }

    public static int blueChroma(int pixel) {
        return NEUTRAL + weigh(pixel, -9714, -19_070, 28_784);
    }

    public static int redChroma(int pixel) {
        return NEUTRAL + weigh(pixel, 28_784, -24_103, -4681);
    }

    static int toPixel(int luma, int blueChroma, int redChroma) {
        int grey = (luma - BLACK) * 76_309 + HALF;
        int blue = blueChroma - NEUTRAL;
        int red = redChroma - NEUTRAL;
        return Picture.pack(
                channel(grey + 104_597 * red),
                channel(grey - 25_675 * blue - 53_279 * red),
                channel(grey + 132_201 * blue));
    }

    private static int weigh(int pixel, int red, int green, int blue) {
        return (red * Picture.red(pixel) + green * Picture.green(pixel) + blue * Picture.blue(pixel) + HALF) >> SHIFT;
    }

    private static int channel(int scaled) {
        return Math.max(0, Math.min(255, scaled >> SHIFT));
    }
}
