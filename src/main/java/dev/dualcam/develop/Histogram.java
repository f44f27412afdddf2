package dev.dualcam.develop;

import dev.dualcam.media.Picture;
import java.util.Arrays;

/** How many pixels of a picture have each value. It can be measured again without allocating. Not thread-safe. */
public final class Histogram {
    public static final int LEVELS = 256;

    /** What is counted. Luma follows BT.601. */
    public enum Channel {
        RED,
        GREEN,
        BLUE,
        LUMA
    }

    private final int[] red = new int[LEVELS];
    private final int[] green = new int[LEVELS];
    private final int[] blue = new int[LEVELS];
    private final int[] luma = new int[LEVELS];

    public static Histogram of(Picture picture) {
        Histogram histogram = new Histogram();
        histogram.measure(picture);
        return histogram;
    }

    /** Forgets the last picture and counts this one. */
    public void measure(Picture picture) {
        Arrays.fill(red, 0);
        Arrays.fill(green, 0);
        Arrays.fill(blue, 0);
        Arrays.fill(luma, 0);
        for (int pixel : picture.pixels()) {
            red[Picture.red(pixel)]++;
            green[Picture.green(pixel)]++;
            blue[Picture.blue(pixel)]++;
            luma[(77 * Picture.red(pixel) + 150 * Picture.green(pixel) + 29 * Picture.blue(pixel) + 128) >> 8]++;
        }
    }

    public int count(Channel channel, int level) {
        return switch (channel) {
            case RED -> red[level];
            case GREEN -> green[level];
            case BLUE -> blue[level];
            case LUMA -> luma[level];
        };
    }

    /** The count to draw at full height: at least 1, and blind to pure black and white, which dwarf the rest. */
    public int peak() {
        int peak = 1;
        for (int level = 1; level < LEVELS - 1; level++) {
            peak = Math.max(Math.max(peak, luma[level]), Math.max(red[level], Math.max(green[level], blue[level])));
        }
        return peak;
    }
}
