package dev.dualcam.develop.testing;

import dev.dualcam.media.Picture;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Made-up scenes with known answers. */
public final class Charts {
    /** Red, green, blue, yellow, cyan, magenta, light grey and dark grey. */
    public static final List<Integer> PATCHES = List.of(
            Picture.pack(190, 60, 60),
            Picture.pack(60, 170, 70),
            Picture.pack(60, 70, 190),
            Picture.pack(210, 200, 70),
            Picture.pack(70, 180, 190),
            Picture.pack(180, 70, 170),
            Picture.pack(215, 215, 215),
            Picture.pack(110, 110, 110));

    private Charts() {}

    public static Picture of(int width, int height, IntBinaryOperator pixelAt) {
        int[] pixels = new int[width * height];
        Arrays.setAll(pixels, at -> pixelAt.applyAsInt(at % width, at / width));
        return new Picture(width, height, pixels);
    }

    public static Picture flat(int width, int height, int red, int green, int blue) {
        return of(width, height, (x, y) -> Picture.pack(red, green, blue));
    }

    /** The patches, in two rows of four. */
    public static Picture chart(int width, int height) {
        return of(width, height, (x, y) -> PATCHES.get(4 * (2 * y / height) + 4 * x / width));
    }

    /** The colour in the middle of one of a chart's patches. */
    public static int patch(Picture chart, int index) {
        return chart.pixel((2 * (index % 4) + 1) * chart.width() / 8, (2 * (index / 4) + 1) * chart.height() / 4);
    }

    /** How far a colour is from grey: its largest channel less its smallest. */
    public static int chroma(int pixel) {
        IntSummaryStatistics channels = IntStream.of(Picture.red(pixel), Picture.green(pixel), Picture.blue(pixel))
                .summaryStatistics();
        return channels.getMax() - channels.getMin();
    }

    /** The largest difference in any channel between two colours. */
    public static int distance(int one, int other) {
        return Math.max(
                Math.abs(Picture.red(one) - Picture.red(other)),
                Math.max(
                        Math.abs(Picture.green(one) - Picture.green(other)),
                        Math.abs(Picture.blue(one) - Picture.blue(other))));
    }
}
