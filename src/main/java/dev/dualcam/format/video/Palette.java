package dev.dualcam.format.video;

import dev.dualcam.media.Picture;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;

/** Up to 256 colours, and the way to paint a picture with them. For one thread. */
final class Palette {
    static final int MOST_COLOURS = 256;

    /** Colours that differ only in their two lowest bits share a search for the nearest. */
    private static final int CELL_BITS = 6;

    /** Passing on less than the whole error keeps a colour that the palette lacks from smearing across the picture. */
    private static final float DIFFUSED = 0.85f;

    private final int[] colours;
    private final short[] nearest = new short[1 << (3 * CELL_BITS)];

    Palette(int[] colours) {
        this.colours = colours;
        Arrays.fill(nearest, (short) -1);
    }

    /** Numbers the small cube of similar colours that holds this one. */
    static int cell(int red, int green, int blue) {
        int dropped = Byte.SIZE - CELL_BITS;
        return ((red >> dropped) << CELL_BITS | (green >> dropped)) << CELL_BITS | (blue >> dropped);
    }

    IndexColorModel colourModel() {
        return new IndexColorModel(
                Byte.SIZE, MOST_COLOURS, Arrays.copyOf(colours, MOST_COLOURS), 0, false, -1, DataBuffer.TYPE_BYTE);
    }

    /** The mean squared distance from a picture's pixels to their nearest colours. */
    double error(Picture picture) {
        long sum = 0;
        for (int pixel : picture.pixels()) {
            int red = Picture.red(pixel);
            int green = Picture.green(pixel);
            int blue = Picture.blue(pixel);
            sum += distance(colours[indexOf(red, green, blue)], red, green, blue);
        }
        return (double) sum / picture.pixels().length;
    }

    /** Writes each pixel's colour number, with Floyd and Steinberg's error diffusion so that skies show no bands. */
    void dither(Picture picture, byte[] into) {
        int width = picture.width();
        // Three errors for each pixel, with a spare pixel at each end of the row.
        float[] thisRow = new float[3 * (width + 2)];
        float[] nextRow = new float[thisRow.length];
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < width; x++) {
                int pixel = picture.pixel(x, y);
                int at = 3 * (x + 1);
                int red = clamp(Picture.red(pixel) + thisRow[at]);
                int green = clamp(Picture.green(pixel) + thisRow[at + 1]);
                int blue = clamp(Picture.blue(pixel) + thisRow[at + 2]);
                int index = indexOf(red, green, blue);
                into[y * width + x] = (byte) index;
                spread(red - Picture.red(colours[index]), at, thisRow, nextRow);
                spread(green - Picture.green(colours[index]), at + 1, thisRow, nextRow);
                spread(blue - Picture.blue(colours[index]), at + 2, thisRow, nextRow);
            }
            float[] spent = thisRow;
            thisRow = nextRow;
            nextRow = spent;
            Arrays.fill(nextRow, 0);
        }
    }

    /** The number of the nearest colour. */
    int indexOf(int red, int green, int blue) {
        int cell = cell(red, green, blue);
        if (nearest[cell] < 0) {
            int best = 0;
            int least = Integer.MAX_VALUE;
            for (int index = 0; index < colours.length; index++) {
                int distance = distance(colours[index], red, green, blue);
                if (distance < least) {
                    least = distance;
                    best = index;
                }
            }
            nearest[cell] = (short) best;
        }
        return nearest[cell];
    }

    private static void spread(int error, int at, float[] thisRow, float[] nextRow) {
        float sixteenth = error * DIFFUSED / 16;
        thisRow[at + 3] += 7 * sixteenth;
        nextRow[at - 3] += 3 * sixteenth;
        nextRow[at] += 5 * sixteenth;
        nextRow[at + 3] += sixteenth;
    }

    private static int distance(int colour, int red, int green, int blue) {
        int offRed = Picture.red(colour) - red;
        int offGreen = Picture.green(colour) - green;
        int offBlue = Picture.blue(colour) - blue;
        return offRed * offRed + offGreen * offGreen + offBlue * offBlue;
    }

    private static int clamp(float code) {
        return Math.max(0, Math.min(255, Math.round(code)));
    }
}
