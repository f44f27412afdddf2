package dev.dualcam.develop;

import dev.dualcam.media.Picture;

/** Row buffers of display values, and the way from them into the kept part of a picture. Not thread-safe. */
final class RowPacker {
    final int[] red;
    final int[] green;
    final int[] blue;
    private final int[] pixels;

    RowPacker(int width) {
        int evenWidth = width + width % 2;
        red = new int[evenWidth];
        green = new int[evenWidth];
        blue = new int[evenWidth];
        pixels = new int[evenWidth];
    }

    /** Writes the buffers, from column {@code firstX} on, as row {@code y}; that spoils them. */
    void write(ColourMatrix matrix, int firstX, Picture picture, int y) {
        matrix.pack(red, green, blue, pixels);
        System.arraycopy(pixels, firstX, picture.pixels(), y * picture.width(), picture.width());
    }
}
