package dev.dualcam.develop;

import dev.dualcam.media.Picture;

/** Row buffers of display values, and the way from them into the kept part of a picture. Not thread-safe. */
final class RowPacker {
    final int[] red;
    final int[] green;
    final int[] blue;
    private final int[] pixels;

    RowPacker(int width) {

        red = new int[width];
        green = new int[width];
        blue = new int[width];
        pixels = new int[width];
    }

    /** Writes the buffers, from column {@code firstX} on, as row {@code y}; that spoils them. */
    void write(Saturation saturation, int firstX, Picture picture, int y) {
        saturation.pack(red, green, blue, pixels);
        System.arraycopy(pixels, firstX, picture.pixels(), y * picture.width(), picture.width());
    }
}
