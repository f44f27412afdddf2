package dev.dualcam.develop;

import dev.dualcam.media.Picture;
import java.util.stream.IntStream;

/** Three-lobed Lanczos resampling. */
final class Lanczos {
    private static final int LOBES = 3;
    /** A place between two pixels is rounded to one of this many. */
    private static final int PHASES = 64;

    private static final float[][] WEIGHTS_BY_PHASE = IntStream.rangeClosed(0, PHASES)
            .mapToObj(phase -> weights(1 - LOBES - (double) phase / PHASES, 2 * LOBES, 1))
            .toArray(float[][]::new);

    private Lanczos() {}

    /** The colour at any place, where whole numbers are the centres of pixels. The edges repeat outwards. */
    static int sample(Picture picture, double x, double y) {
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        float[] across = WEIGHTS_BY_PHASE[(int) ((x - column) * PHASES + 0.5)];
        float[] down = WEIGHTS_BY_PHASE[(int) ((y - row) * PHASES + 0.5)];
        float red = 0.5f;
        float green = 0.5f;
        float blue = 0.5f;
        for (int j = 0; j < 2 * LOBES; j++) {
            int tapY = Math.max(0, Math.min(picture.height() - 1, row + 1 - LOBES + j));
            for (int i = 0; i < 2 * LOBES; i++) {
                int pixel = picture.pixel(Math.max(0, Math.min(picture.width() - 1, column + 1 - LOBES + i)), tapY);
                float weight = down[j] * across[i];
                red += weight * Picture.red(pixel);
                green += weight * Picture.green(pixel);
                blue += weight * Picture.blue(pixel);
            }
        }
        return Picture.pack(toByte(red), toByte(green), toByte(blue));
    }

    /** Scales along rows and writes columns, so that two passes scale both ways. */
    static Picture scaleAndTranspose(Picture picture, int newWidth) {
        int width = picture.width();
        int height = picture.height();
        int[] source = picture.pixels();
        int[] result = new int[Math.multiplyExact(newWidth, height)];
        double step = (double) width / newWidth;
        double stretch = Math.max(1, step);
        for (int x = 0; x < newWidth; x++) {
            double centre = (x + 0.5) * step - 0.5;
            int first = Math.max(0, (int) Math.ceil(centre - LOBES * stretch));
            int last = Math.min(width - 1, (int) Math.floor(centre + LOBES * stretch));
            float[] weights = weights(first - centre, last - first + 1, stretch);
            for (int y = 0; y < height; y++) {
                result[x * height + y] = blend(source, y * width + first, weights);
            }
        }
        return new Picture(height, newWidth, result);
    }

    private static int blend(int[] source, int start, float[] weights) {
        float red = 0.5f;
        float green = 0.5f;
        float blue = 0.5f;
        for (int tap = 0; tap < weights.length; tap++) {
            int pixel = source[start + tap];
            red += weights[tap] * Picture.red(pixel);
            green += weights[tap] * Picture.green(pixel);
            blue += weights[tap] * Picture.blue(pixel);
        }
        return Picture.pack(toByte(red), toByte(green), toByte(blue));
    }

    private static float[] weights(double firstDistance, int count, double stretch) {
        float[] weights = new float[count];
        float total = 0;
        for (int tap = 0; tap < count; tap++) {
            double angle = Math.PI * (firstDistance + tap) / stretch;
            weights[tap] = angle == 0 ? 1 : (float) (LOBES * Math.sin(angle) * Math.sin(angle / LOBES) / angle / angle);
            total += weights[tap];
        }
        for (int tap = 0; tap < count; tap++) {
            weights[tap] /= total;
        }
        return weights;
    }

    private static int toByte(float value) {
        return Math.max(0, Math.min(255, (int) value));
    }
}
