package dev.dualcam.format.image;

import dev.dualcam.media.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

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
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format.id()).next();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam parameters = writer.getDefaultWriteParam();
            parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            parameters.setCompressionQuality(format == ImageFormat.JPEG ? JPEG_QUALITY : 0);
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), parameters);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
