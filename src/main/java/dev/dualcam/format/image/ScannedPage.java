package dev.dualcam.format.image;

import dev.dualcam.media.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import javax.imageio.metadata.IIOMetadataNode;

/**
 * A picture as a scanner gives it: in a file that states its resolution.
 *
 * @param grey whether the file has a single channel, as a program that asks for grey would refuse three equal ones
 */
public record ScannedPage(Picture picture, boolean grey, DotsPerInch resolution) {
    private static final int JPEG_QUALITY = 95;
    /** After the start of the image, the JFIF segment's marker and length, its name and its version. */
    private static final int JFIF_DENSITY_AT = 13;

    private static final byte JFIF_INCHES = 1;
    private static final double INCHES_PER_METRE = 1 / 0.0254;
    private static final double POINTS_PER_INCH = 72;

    /** Some programs read only JFIF's density and others only Exif's, so both are there. */
    public byte[] jpeg(PhotoInfo info) throws IOException {
        byte[] plain = grey
                ? ImageFiles.encode(luma(), ImageFormat.JPEG, JPEG_QUALITY / 100f, metadata -> {})
                : ImageFiles.plainJpeg(picture, JPEG_QUALITY);
        ByteBuffer.wrap(plain)
                .position(JFIF_DENSITY_AT)
                .put(JFIF_INCHES)
                .putChar((char) resolution.across())
                .putChar((char) resolution.down());
        return ImageFiles.withExif(plain, TiffTags.exifBlock(picture, info, resolution), true);
    }

    public byte[] png() throws IOException {
        IIOMetadataNode density = new IIOMetadataNode("pHYs");
        density.setAttribute("pixelsPerUnitXAxis", Long.toString(Math.round(resolution.across() * INCHES_PER_METRE)));
        density.setAttribute("pixelsPerUnitYAxis", Long.toString(Math.round(resolution.down() * INCHES_PER_METRE)));
        density.setAttribute("unitSpecifier", "meter");
        return ImageFiles.encode(
                grey ? luma() : AwtImages.copy(picture),
                ImageFormat.PNG,
                ImageFiles.FASTEST_DEFLATE,
                metadata -> metadata.appendChild(density));
    }

    /** One page that the JPEG fills, after ISO 32000-1, section 7.5. A PDF library would add megabytes for this. */
    public byte[] pdf(PhotoInfo info) throws IOException {
        String width = points(picture.width(), resolution.across());
        String height = points(picture.height(), resolution.down());
        String image = "/Type /XObject /Subtype /Image /Width " + picture.width() + " /Height " + picture.height()
                + " /ColorSpace /Device" + (grey ? "Gray" : "RGB") + " /BitsPerComponent 8 /Filter /DCTDecode";
        List<String> objects = List.of(
                "<< /Type /Catalog /Pages 2 0 R >>",
                "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
                "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 " + width + " " + height + "] /Contents 4 0 R"
                        + " /Resources << /XObject << /Scan 5 0 R >> >> >>",
                stream("", width + " 0 0 " + height + " 0 0 cm /Scan Do"),
                stream(image, new String(jpeg(info), StandardCharsets.ISO_8859_1)));
        // Each character stands for one byte. Those above 127 mark the file as binary.
        StringBuilder file = new StringBuilder("%PDF-1.4\n%\u00E2\u00E3\u00CF\u00D3\n");
        StringBuilder index = new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
        for (int i = 0; i < objects.size(); i++) {
            index.append(String.format(Locale.ROOT, "%010d", file.length())).append(" 00000 n \n");
            file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
        }
        index.append("trailer\n<< /Size " + (objects.size() + 1) + " /Root 1 0 R >>\n");
        index.append("startxref\n" + file.length() + "\n%%EOF\n");
        return file.append(index).toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String stream(String entries, String content) {
        return "<< " + entries + " /Length " + content.length() + " >>\nstream\n" + content + "\nendstream";
    }

    private static String points(int pixels, int dotsPerInch) {
        return String.format(Locale.ROOT, "%.3f", pixels * POINTS_PER_INCH / dotsPerInch);
    }

    /** Weighted as in JPEG itself. */
    private BufferedImage luma() {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_BYTE_GRAY);
        byte[] levels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < levels.length; i++) {
            int pixel = picture.pixels()[i];
            levels[i] = (byte)
                    Math.round(0.299 * Picture.red(pixel) + 0.587 * Picture.green(pixel) + 0.114 * Picture.blue(pixel));
        }
        return image;
    }
}
