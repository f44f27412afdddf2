package dev.dualcam.format.image;

import dev.dualcam.media.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;

/** Files with a single channel, for programs that ask for grey and would refuse three equal ones. */
public final class GreyImages {
    private static final float JPEG_QUALITY = 0.95f;

    private GreyImages() {}

    /** A JPEG or a PNG of the picture's luma, weighted as in JPEG itself. */
    public static byte[] encode(Picture picture, ImageFormat format) throws IOException {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_BYTE_GRAY);
        byte[] levels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < levels.length; i++) {
            int pixel = picture.pixels()[i];
            levels[i] = (byte)
                    Math.round(0.299 * Picture.red(pixel) + 0.587 * Picture.green(pixel) + 0.114 * Picture.blue(pixel));
        }
        return ImageFiles.encode(image, format, format == ImageFormat.JPEG ? JPEG_QUALITY : ImageFiles.FASTEST_DEFLATE);
    }
}
