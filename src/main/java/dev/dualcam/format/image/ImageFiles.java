package dev.dualcam.format.image;

import dev.dualcam.common.BadInputException;
import dev.dualcam.media.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants;

/** Encodes a picture as the bytes of a file. Thread-safe. */
public final class ImageFiles {
    private static final int START_OF_IMAGE_BYTES = 2;
    private static final short APP1_MARKER = (short) 0xFFE1;
    private static final byte[] EXIF_SIGNATURE = "Exif\0\0".getBytes(StandardCharsets.US_ASCII);
    /** Below this quality, bytes are better spent on brightness than on full colour detail. */
    private static final int FULL_COLOUR_FROM_QUALITY = 85;
    /** ImageIO turns this into level 1. Photographs come out within 3% of the size that its usual level gives. */
    static final float FASTEST_DEFLATE = 0.85f;

    private ImageFiles() {}

    /** JPEG with Exif. Quality runs from 1 to 100. */
    public static byte[] jpeg(Picture picture, int quality, PhotoInfo info) throws IOException {
        return withExif(plainJpeg(picture, quality), TiffTags.exifBlock(picture, info, DotsPerInch.NOMINAL), false);
    }

    static byte[] plainJpeg(Picture picture, int quality) throws IOException {
        try (JpegEncoder encoder = new JpegEncoder(quality, quality >= FULL_COLOUR_FROM_QUALITY)) {
            return encoder.encode(picture);
        }
    }

    /** Exif asks to come first, and so does JFIF. A photograph therefore loses its JFIF segment. */
    static byte[] withExif(byte[] plain, byte[] exif, boolean keepJfif) {
        // The JFIF segment's length follows its marker.
        int afterJfif = 4 + ByteBuffer.wrap(plain).getChar(4);
        int kept = keepJfif ? afterJfif : START_OF_IMAGE_BYTES;
        int segmentBytes = Short.BYTES + EXIF_SIGNATURE.length + exif.length;
        return ByteBuffer.allocate(kept + Short.BYTES + segmentBytes + plain.length - afterJfif)
                .put(plain, 0, kept)
                .putShort(APP1_MARKER)
                .putShort((short) segmentBytes)
                .put(EXIF_SIGNATURE)
                .put(exif)
                .put(plain, afterJfif, plain.length - afterJfif)
                .array();
    }

    /** The best JPEG that fits in {@code limitBytes}. */
    public static byte[] jpegWithin(Picture picture, int limitBytes, PhotoInfo info) throws IOException {
        byte[] best = jpeg(picture, 1, info);
        if (best.length > limitBytes) {
            throw new BadInputException("This picture needs at least " + best.length
                    + " bytes as a JPEG, more than the " + limitBytes + " allowed. Choose a larger file size.");
        }
        int fits = 1;
        int tooLarge = 101;
        while (tooLarge - fits > 1) {
            int quality = (fits + tooLarge) / 2;
            byte[] attempt = jpeg(picture, quality, info);
            if (attempt.length <= limitBytes) {
                best = attempt;
                fits = quality;
            } else {
                tooLarge = quality;
            }
        }
        return best;
    }

    public static byte[] png(Picture picture) throws IOException {
        return encode(AwtImages.copy(picture), ImageFormat.PNG, FASTEST_DEFLATE, metadata -> {});
    }

    /** Through ImageIO, with only the metadata that is added to the empty tree. Its quality runs from 0 to 1. */
    static byte[] encode(BufferedImage image, ImageFormat format, float quality, Consumer<IIOMetadataNode> adding)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format.id()).next();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam parameters = writer.getDefaultWriteParam();
            parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            parameters.setCompressionQuality(quality);
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), parameters);
            IIOMetadataNode added = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
            adding.accept(added);
            if (added.hasChildNodes()) {
                metadata.mergeTree(added.getNodeName(), added);
            }
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, metadata), parameters);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    /** Uncompressed 8-bit RGB with Exif. */
    public static byte[] tiff(Picture picture, PhotoInfo info) throws IOException {
        byte[] samples = new byte[3 * picture.pixels().length];
        AwtImages.interleave(picture, samples);
        TiffTags tags = new TiffTags(info, TiffTags.UPRIGHT);
        tags.image(picture.width(), picture.height(), TiffTagConstants.PHOTOMETRIC_INTERPRETATION_VALUE_RGB, samples);
        tags.describeAsSrgb();
        return tags.toBytes();
    }
}
