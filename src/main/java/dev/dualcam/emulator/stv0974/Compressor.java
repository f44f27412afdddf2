package dev.dualcam.emulator.stv0974;

import dev.dualcam.camera.stv0974.map.Squeeze;
import dev.dualcam.media.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.plugins.jpeg.JPEGQTable;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.Node;

/** The JPEG engine (section 4.4): baseline 4:2:2, scaled annex K tables, and only the markers of table 7. */
final class Compressor {
    private static final String METADATA_FORMAT = "javax_imageio_jpeg_image_1.0";
    private static final double FINEST = Squeeze.tableScale(Squeeze.LEAST);
    private static final double COARSEST = Squeeze.tableScale(Squeeze.MOST);
    private static final double LEAST_SHARE_OF_TARGET = 0.9;
    private static final double AIM = 0.955;

    /** A photograph's size goes roughly as the tables' scale to this power. */
    private static final double SIZE_EXPONENT = -0.6;

    private static final int MOST_TRIES = 16;

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("jpeg").next();
    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR);

    /** Where the next search starts. Frames resemble each other, so most need one try. */
    private double scale = FINEST;

    byte[] squeeze(Picture picture, int squeeze) {
        load(picture);
        return encode(Squeeze.tableScale(squeeze));
    }

    /**
     * A JPEG within 10% under the target, or the nearest that the range of the squeeze allows. The search is not held
     * to whole squeezes, which near 2 are over 20% apart: the formula in section 4.4.4 implies finer steps inside.
     */
    byte[] fit(Picture picture, int targetBytes) {
        load(picture);
        double tooFine = 0;
        double tooCoarse = Double.POSITIVE_INFINITY;
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            byte[] jpeg = encode(scale);
            boolean over = jpeg.length > targetBytes;
            if (over ? scale == COARSEST : jpeg.length >= LEAST_SHARE_OF_TARGET * targetBytes || scale == FINEST) {
                return jpeg;
            }
            tooFine = over ? scale : tooFine;
            tooCoarse = over ? tooCoarse : scale;
            // Headers and flat pictures make the size less sensitive than the model, so each miss strides further.
            double stride = Math.pow(AIM * targetBytes / jpeg.length, (1 + tries) / SIZE_EXPONENT);
            boolean bracketed = tooFine > 0 && Double.isFinite(tooCoarse);
            scale = bracketed ? Math.sqrt(tooFine * tooCoarse) : Math.max(FINEST, Math.min(COARSEST, scale * stride));
        }
        scale = Math.min(COARSEST, tooCoarse);
        return encode(scale);
    }

    private void load(Picture picture) {
        if (image.getWidth() != picture.width() || image.getHeight() != picture.height()) {
            image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_3BYTE_BGR);
        }
        byte[] bgr = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        int at = 0;
        for (int pixel : picture.pixels()) {
            bgr[at++] = (byte) Picture.blue(pixel);
            bgr[at++] = (byte) Picture.green(pixel);
            bgr[at++] = (byte) Picture.red(pixel);
        }
    }

    private byte[] encode(double tableScale) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, headers((float) tableScale)));
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return bytes.toByteArray();
    }

    private IIOMetadata headers(float tableScale) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(METADATA_FORMAT);
        Node jfif = element(tree, "app0JFIF", 0);
        jfif.getParentNode().removeChild(jfif);
        element(tree, "componentSpec", 0).setAttribute("VsamplingFactor", "1");
        element(tree, "dqtable", 0).setUserObject(JPEGQTable.K1Luminance.getScaledInstance(tableScale, true));
        element(tree, "dqtable", 1).setUserObject(JPEGQTable.K2Chrominance.getScaledInstance(tableScale, true));
        metadata.setFromTree(METADATA_FORMAT, tree);
        return metadata;
    }

    private static IIOMetadataNode element(IIOMetadataNode tree, String name, int number) {
        return (IIOMetadataNode) tree.getElementsByTagName(name).item(number);
    }
}
