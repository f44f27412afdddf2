package dev.dualcam.ui.kit;

import dev.dualcam.media.Picture;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Hands pictures to JavaFX. */
public final class Images {
    private Images() {}

    /** A copy of the picture. It may be made on any thread. */
    public static Image of(Picture picture) {
        return write(picture, null);
    }

    /** Copies the picture into {@code reusable} if that has its size, and otherwise into a new image. */
    public static WritableImage write(Picture picture, @Nullable WritableImage reusable) {
        int width = picture.width();
        int height = picture.height();
        WritableImage image = reusable != null && reusable.getWidth() == width && reusable.getHeight() == height
                ? reusable
                : new WritableImage(width, height);
        // Opaque pixels are their own premultiplied form, which JavaFX takes without arithmetic.
        image.getPixelWriter()
                .setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), picture.pixels(), 0, width);
        return image;
    }
}
