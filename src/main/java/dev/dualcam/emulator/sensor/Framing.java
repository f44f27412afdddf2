package dev.dualcam.emulator.sensor;

import dev.dualcam.media.Picture;

/**
 * Where a camera points within a photograph.
 *
 * @param panX 0 at the left edge, 1 at the right; the view never leaves the photograph
 * @param panY 0 at the top, 1 at the bottom
 * @param zoom 1 for the widest view that fits
 */
public record Framing(double panX, double panY, double zoom) {
    public static final Framing WHOLE = new Framing(0.5, 0.5, 1);

    private static final int RED_AND_BLUE = 0xFF00FF;
    private static final int GREEN = 0x00FF00;
    private static final int WEIGHT_ONE = 256;

    /** Resamples bilinearly, which suits scales down to a half; below that it aliases, as a subsampling sensor does. */
    public Picture of(Picture photograph, int width, int height) {
        int spanX = photograph.width() - 1;
        int spanY = photograph.height() - 1;
        double step = Math.min((double) spanX / width, (double) spanY / height) / Math.max(1, zoom);
        double left = (spanX - step * width) * panX + step / 2;
        double top = (spanY - step * height) * panY + step / 2;
        int[] source = photograph.pixels();
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            int fixedY = (int) ((top + y * step) * WEIGHT_ONE);
            int row = fixedY / WEIGHT_ONE * photograph.width();
            for (int x = 0; x < width; x++) {
                int fixedX = (int) ((left + x * step) * WEIGHT_ONE);
                int above = row + fixedX / WEIGHT_ONE;
                int below = above + photograph.width();
                pixels[y * width + x] = blend(
                        blend(source[above], source[above + 1], fixedX % WEIGHT_ONE),
                        blend(source[below], source[below + 1], fixedX % WEIGHT_ONE),
                        fixedY % WEIGHT_ONE);
            }
        }
        return new Picture(width, height, pixels);
    }

    /** Red and blue lie far enough apart in an int to share one multiplication. */
    private static int blend(int first, int second, int weight) {
        int rest = WEIGHT_ONE - weight;
        int redAndBlue = ((first & RED_AND_BLUE) * rest + (second & RED_AND_BLUE) * weight) >>> Byte.SIZE;
        int green = ((first & GREEN) * rest + (second & GREEN) * weight) >>> Byte.SIZE;
        return Picture.OPAQUE | (redAndBlue & RED_AND_BLUE) | (green & GREEN);
    }
}
