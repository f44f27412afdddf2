package dev.dualcam.format.video;

import dev.dualcam.develop.Pictures;
import dev.dualcam.media.Picture;
import java.util.Arrays;

/** Fits a picture into a frame of fixed size, for outputs that cannot change size as a camera can. */
public final class Letterbox {
    private Letterbox() {}

    /** Fills {@code frame} with the picture, scaled as large as fits and centred on black. */
    public static void fit(Picture picture, Picture frame) {
        double factor = Math.min((double) frame.width() / picture.width(), (double) frame.height() / picture.height());
        int width = Math.max(1, (int) Math.round(picture.width() * factor));
        int height = Math.max(1, (int) Math.round(picture.height() * factor));
        int[] scaled = Pictures.scale(picture, width, height).pixels();
        if (scaled.length < frame.pixels().length) {
            Arrays.fill(frame.pixels(), Picture.OPAQUE);
        }
        int corner = (frame.height() - height) / 2 * frame.width() + (frame.width() - width) / 2;
        for (int y = 0; y < height; y++) {
            System.arraycopy(scaled, y * width, frame.pixels(), corner + y * frame.width(), width);
        }
    }
}
