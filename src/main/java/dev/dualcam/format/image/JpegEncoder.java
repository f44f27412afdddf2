package dev.dualcam.format.image;

import dev.dualcam.media.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.Element;

/** Plain baseline JPEG with no Exif, as Motion JPEG wants it. Reusable from frame to frame; not thread-safe. */
public final class JpegEncoder implements AutoCloseable {
    private static final String METADATA_FORMAT = "javax_imageio_jpeg_image_1.0";

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("jpeg").next();
    private final ImageWriteParam parameters = writer.getDefaultWriteParam();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final boolean fullColourDetail;
    private BufferedImage image = AwtImages.interleaved(1, 1);

    /** Quality runs from 1 to 100. Colour is halved both ways (4:2:0), which every video player accepts. */
    public JpegEncoder(int quality) {
        this(quality, false);
    }

    JpegEncoder(int quality, boolean fullColourDetail) {
        this.fullColourDetail = fullColourDetail;
        parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        parameters.setCompressionQuality(quality / 100f);
    }

    public byte[] encode(Picture picture) throws IOException {
        if (image.getWidth() != picture.width() || image.getHeight() != picture.height()) {
            image = AwtImages.interleaved(picture.width(), picture.height());
        }
        AwtImages.interleave(picture, ((DataBufferByte) image.getRaster().getDataBuffer()).getData());
        bytes.reset();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, fullColourDetail ? withoutSubsampling() : null), parameters);
        }
        return bytes.toByteArray();
    }

    @Override
    public void close() {
        writer.dispose();
    }

    private IIOMetadata withoutSubsampling() throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), parameters);
        Element tree = (Element) metadata.getAsTree(METADATA_FORMAT);
        Element luma = (Element) tree.getElementsByTagName("componentSpec").item(0);
        luma.setAttribute("HsamplingFactor", "1");
        luma.setAttribute("VsamplingFactor", "1");
        metadata.setFromTree(METADATA_FORMAT, tree);
        return metadata;
    }
}
