package dev.dualcam.media;

import java.util.Arrays;

/** Opaque sRGB pixels, {@code 0xFFRRGGBB}, in reading order. The array is shared, so that live video can reuse it. */
public final class Picture implements Frame {
    public static final int OPAQUE = 0xFF00_0000;

    private final int width;
    private final int height;
    private final int[] pixels;

    public Picture(int width, int height, int[] pixels) {
        if (width < 1 || height < 1 || pixels.length != (long) width * height) {
            throw new IllegalArgumentException(pixels.length + " pixels do not make " + width + " x " + height);
        }
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    public static Picture black(int width, int height) {
        int[] pixels = new int[Math.multiplyExact(width, height)];
        Arrays.fill(pixels, OPAQUE);
        return new Picture(width, height, pixels);
    }

    /** Packs three values that already lie in 0 to 255. */
    public static int pack(int red, int green, int blue) {
        return OPAQUE | red << 16 | green << 8 | blue;
    }

    public static int red(int pixel) {
        return (pixel >> 16) & 0xFF;
    }

    public static int green(int pixel) {
        return (pixel >> 8) & 0xFF;
    }

    public static int blue(int pixel) {
        return pixel & 0xFF;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    public int[] pixels() {
        return pixels;
    }

    public int pixel(int x, int y) {
        return pixels[y * width + x];
    }

    public Picture copy() {
        return new Picture(width, height, pixels.clone());
    }
}
