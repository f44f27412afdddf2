package dev.dualcam.sdk;

import dev.dualcam.media.Picture;
import java.awt.image.BufferedImage;

/** Dualcam's pictures as the JDK's. */
final class Images {
    private Images() {}

    static BufferedImage of(Picture picture) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, picture.width(), picture.height(), picture.pixels());
        return image;
    }
}
