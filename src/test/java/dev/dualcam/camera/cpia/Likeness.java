package dev.dualcam.camera.cpia;

import dev.dualcam.media.Picture;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** How near a decoded picture is to the scene that the emulator was shown. */
final class Likeness {
    private Likeness() {}

    /** The mean difference of a channel, against the part of {@code scene} whose corner is given. */
    static double meanError(Picture picture, Picture scene, int left, int top) {
        long sum = 0;
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                int got = picture.pixel(x, y);
                int wanted = scene.pixel(left + x, top + y);
                sum += Math.abs(Picture.red(got) - Picture.red(wanted))
                        + Math.abs(Picture.green(got) - Picture.green(wanted))
                        + Math.abs(Picture.blue(got) - Picture.blue(wanted));
            }
        }
        return sum / (3.0 * picture.pixels().length);
    }

    /** Red rises to the right and blue downwards, so a wrong window, plane or byte order all show. */
    static Picture gradient(int width, int height) {
        int[] pixels = new int[width * height];
        Arrays.setAll(pixels, at -> Picture.pack(at % width * 255 / width, 128, at / width * 255 / height));
        return new Picture(width, height, pixels);
    }

    static double mean(Picture picture, IntUnaryOperator channel) {
        return Arrays.stream(picture.pixels()).map(channel).average().orElseThrow();
    }
}
