package dev.dualcam.camera.stv0974.stream;

import dev.dualcam.media.Picture;
import java.util.stream.IntStream;

/**
 * Three components packed into a byte or a 16-bit word, the first in the highest bits.
 *
 * @param swapped red and blue change places, and the widths of the places stay as they are
 */
record RgbLayout(int firstBits, int greenBits, int lastBits, boolean highByteFirst, boolean swapped)
        implements PixelLayout {
    private static final int MOST_BITS = 6;

    /** For each width of component, its codes stretched over 0 to 255. */
    private static final int[][] LEVELS =
            IntStream.rangeClosed(0, MOST_BITS).mapToObj(RgbLayout::levels).toArray(int[][]::new);

    @Override
    public int bytesPerPixel() {
        return firstBits + greenBits + lastBits > Byte.SIZE ? 2 : 1;
    }

    @Override
    public int pixelsPerGroup() {
        return 1;
    }

    @Override
    public void unpack(byte[] bytes, int[] pixels) {
        int[] firstLevels = LEVELS[firstBits];
        int[] greenLevels = LEVELS[greenBits];
        int[] lastLevels = LEVELS[lastBits];
        boolean wide = bytesPerPixel() == 2;
        int high = highByteFirst ? 0 : 1;
        for (int i = 0; i < pixels.length; i++) {
            int word = wide ? bytes[2 * i + high] << Byte.SIZE | (bytes[2 * i + 1 - high] & 0xFF) : bytes[i];
            int first = firstLevels[(word >> (greenBits + lastBits)) & (firstLevels.length - 1)];
            int green = greenLevels[(word >> lastBits) & (greenLevels.length - 1)];
            int last = lastLevels[word & (lastLevels.length - 1)];
            pixels[i] = swapped ? Picture.pack(last, green, first) : Picture.pack(first, green, last);
        }
    }

    private static int[] levels(int bits) {
        int top = (1 << bits) - 1;
        return IntStream.rangeClosed(0, top)
                .map(code -> Math.round(code * 255f / Math.max(1, top)))
                .toArray();
    }
}
