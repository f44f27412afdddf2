package dev.dualcam.develop;

import dev.dualcam.media.Picture;

/**
 * Moves colours towards or away from their grey, and packs pixels. It acts on display values, where it does not drive a weak channel to black as it would on
 * linear light.
 */
final class Saturation {
    private static final int BITS = 8;
    private static final int SHIFT = BITS + Tone.SPARE_BITS;

    private final int own;
    private final int fromRed;
    private final int fromGreen;
    private final int fromBlue;

    Saturation(float saturation) {
        own = Math.round(saturation * (1 << BITS));
        int grey = (1 << BITS) - own;
        fromRed = Math.round(0.299f * grey);
        fromBlue = Math.round(0.114f * grey);
        fromGreen = grey - fromRed - fromBlue;
    }

    /** Packs one row of display values. The loop is plain enough for the JIT to vectorise. */
    void pack(int[] red, int[] green, int[] blue, int[] pixels) {
        for (int x = 0; x < pixels.length; x++) {
            pixels[x] = fromRed * red[x] + fromGreen * green[x] + fromBlue * blue[x] + (1 << (SHIFT - 1));
        }
        mix(red, pixels);
        mix(green, pixels);
        mix(blue, pixels);
        for (int x = 0; x < pixels.length; x++) {
            pixels[x] = Picture.pack(red[x], green[x], blue[x]);
        }
    }

    private void mix(int[] channel, int[] grey) {
        int factor = own;
        for (int x = 0; x < grey.length; x++) {
            int value = (factor * channel[x] + grey[x]) >> SHIFT;
            // Clamps to a byte without branches: a negative value is masked out, and one above 255 fills with ones.
            channel[x] = ((value & ~(value >> 31)) | ((255 - value) >> 31)) & 0xFF;
        }
    }
}
