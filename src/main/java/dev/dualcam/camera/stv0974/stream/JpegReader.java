package dev.dualcam.camera.stv0974.stream;

import dev.dualcam.media.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes JPEGs strictly: one whose compressed data runs out early or late has lost bytes, and is refused. */
final class JpegReader {
    private static final long LARGEST_AREA = 2048 * 2048;

    /** ImageIO decodes what it can of a damaged file, and tells of the damage only in warnings like these. */
    private static final Pattern DAMAGE = Pattern.compile("(?i)corrupt JPEG|premature|truncated");

    private final ImageReader reader =
            ImageIO.getImageReadersByFormatName("jpeg").next();
    private Picture picture = Picture.black(1, 1);
    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR);
    private boolean damaged;

    JpegReader() {
        reader.addIIOReadWarningListener(
                (source, warning) -> damaged |= DAMAGE.matcher(warning).find());
    }

    /** The picture, valid until the next call, unless the JPEG is damaged or has over 2048 x 2048 pixels. */
    Optional<Picture> read(byte[] jpeg, FrameSize size) {
        if (size.area() == 0 || size.area() > LARGEST_AREA) {
            return Optional.empty();
        }
        if (!FrameSize.of(picture).equals(size)) {
            picture = Picture.black(size.width(), size.height());
            image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_3BYTE_BGR);
        }
        damaged = false;
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(jpeg))) {
            reader.setInput(in, true, true);
            ImageReadParam intoImage = reader.getDefaultReadParam();
            intoImage.setDestination(image);
            reader.read(0, intoImage);
        } catch (IOException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
        byte[] bgr = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        int[] pixels = picture.pixels();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = Picture.pack(bgr[3 * i + 2] & 0xFF, bgr[3 * i + 1] & 0xFF, bgr[3 * i] & 0xFF);
        }
        return damaged ? Optional.empty() : Optional.of(picture);
    }
}
