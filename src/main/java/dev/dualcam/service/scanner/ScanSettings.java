package dev.dualcam.service.scanner;

import dev.dualcam.common.BadInputException;
import dev.dualcam.develop.Pictures;
import dev.dualcam.develop.Region;
import dev.dualcam.format.image.GreyImages;
import dev.dualcam.format.image.ImageFiles;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.media.Picture;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** What a client asks of a scan. Its region is in pixels, as eSCL's unit is 1/300 inch and the resolution is 300. */
record ScanSettings(boolean fromFeeder, boolean grey, ImageFormat format, Region region) {
    static final int DOTS_PER_INCH = 300;

    private static final int JPEG_QUALITY = 95;
    private static final int WHOLE = 1_000_000;

    /** Well-formed settings that this scanner does not offer. */
    static final class NotOfferedException extends BadInputException {
        private static final long serialVersionUID = 1L;

        NotOfferedException(String message) {
            super(message);
        }
    }

    static ScanSettings parse(byte[] xml) throws BadInputException {
        Element root = read(xml);
        for (String axis : List.of("XResolution", "YResolution")) {
            if (number(root, axis, DOTS_PER_INCH) != DOTS_PER_INCH) {
                throw new NotOfferedException(
                        "The only resolution is " + DOTS_PER_INCH + ", which is pixel for pixel.");
            }
        }
        String formatField = text(root, "DocumentFormatExt").isPresent() ? "DocumentFormatExt" : "DocumentFormat";
        return new ScanSettings(
                isSecond(root, "InputSource", "Platen", "Feeder"),
                isSecond(root, "ColorMode", "RGB24", "Grayscale8"),
                isSecond(root, formatField, "image/png", "image/jpeg") ? ImageFormat.JPEG : ImageFormat.PNG,
                new Region(
                        number(root, "XOffset", 0),
                        number(root, "YOffset", 0),
                        number(root, "Width", WHOLE),
                        number(root, "Height", WHOLE)));
    }

    String mediaType() {
        return "image/" + format.id();
    }

    /** The file for the part of a picture that lies in the region. Where none does, it is white, like an empty bed. */
    byte[] encode(Picture picture, PhotoInfo info) throws IOException {
        int width = Math.min(region.width(), picture.width() - region.x());
        int height = Math.min(region.height(), picture.height() - region.y());
        Picture part = width > 0 && height > 0
                ? Pictures.crop(picture, new Region(region.x(), region.y(), width, height))
                : new Picture(1, 1, new int[] {Picture.pack(255, 255, 255)});
        if (grey) {
            return GreyImages.encode(part, format);
        }
        return format == ImageFormat.PNG ? ImageFiles.png(part) : ImageFiles.jpeg(part, JPEG_QUALITY, info);
    }

    /** With no document type there are no entities, which could name files or fill the memory. */
    private static Element read(byte[] xml) throws BadInputException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "16");
            DocumentBuilder parser = factory.newDocumentBuilder();
            // The usual handler prints each error as well.
            parser.setErrorHandler(new DefaultHandler());
            Element root = parser.parse(new ByteArrayInputStream(xml)).getDocumentElement();
            if (!root.getLocalName().equals("ScanSettings")) {
                throw new BadInputException("The request is not ScanSettings.");
            }
            return root;
        } catch (BadInputException known) {
            throw known;
        } catch (SAXException | IOException malformed) {
            throw new BadInputException("The request is not well-formed XML, or has a document type.", malformed);
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Clients disagree on which of eSCL's two namespaces a field is in. */
    private static Optional<String> text(Element root, String name) {
        return Optional.ofNullable(root.getElementsByTagNameNS("*", name).item(0))
                .map(Node::getTextContent)
                .map(String::strip);
    }

    private static boolean isSecond(Element root, String name, String first, String second) throws BadInputException {
        String chosen = text(root, name).orElse(first);
        if (!chosen.equalsIgnoreCase(first) && !chosen.equalsIgnoreCase(second)) {
            throw new NotOfferedException(name + " must be " + first + " or " + second + ".");
        }
        return chosen.equalsIgnoreCase(second);
    }

    private static int number(Element root, String name, int otherwise) throws BadInputException {
        String digits = text(root, name).orElse(String.valueOf(otherwise));
        if (!digits.matches("\\d{1,9}")) {
            throw new BadInputException(name + " must be a whole number.");
        }
        return Integer.parseInt(digits);
    }
}
