package dev.dualcam.service.scanner;

import dev.dualcam.common.BadInputException;
import dev.dualcam.develop.Pictures;
import dev.dualcam.develop.Region;
import dev.dualcam.format.image.DotsPerInch;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.format.image.ScannedPage;
import dev.dualcam.media.Picture;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** What a client asks of a scan. Its region is in the picture's own pixels, which are eSCL's unit of 1/300 inch. */
record ScanSettings(boolean fromFeeder, boolean grey, Format format, Region region, DotsPerInch resolution) {
    /** The resolution that is pixel for pixel. */
    static final int OPTICAL_DOTS_PER_INCH = 300;
    /** Those that clients are offered. Any other up to the highest is taken too. */
    static final List<Integer> RESOLUTIONS = List.of(75, 100, 150, 200, OPTICAL_DOTS_PER_INCH, 600, 1200);

    private static final int WHOLE = 1_000_000;

    /** The kinds of file, of which the first is for a client that names none. */
    enum Format {
        PNG("image/png"),
        JPEG("image/jpeg"),
        PDF("application/pdf");

        final String mediaType;

        Format(String mediaType) {
            this.mediaType = mediaType;
        }

        static List<String> mediaTypes() {
            return Arrays.stream(values()).map(format -> format.mediaType).toList();
        }
    }

    /** Well-formed settings that this scanner does not offer. */
    static final class NotOfferedException extends BadInputException {
        private static final long serialVersionUID = 1L;

        NotOfferedException(String message) {
            super(message);
        }
    }

    static ScanSettings parse(byte[] xml) throws BadInputException {
        Element root = read(xml);
        int across = resolution(root, "XResolution", number(root, "YResolution", OPTICAL_DOTS_PER_INCH));
        String formatField = text(root, "DocumentFormatExt").isPresent() ? "DocumentFormatExt" : "DocumentFormat";
        return new ScanSettings(
                choice(root, "InputSource", List.of("Platen", "Feeder")) == 1,
                choice(root, "ColorMode", List.of("RGB24", "Grayscale8")) == 1,
                Format.values()[choice(root, formatField, Format.mediaTypes())],
                new Region(
                        number(root, "XOffset", 0),
                        number(root, "YOffset", 0),
                        number(root, "Width", WHOLE),
                        number(root, "Height", WHOLE)),
                new DotsPerInch(across, resolution(root, "YResolution", across)));
    }

    /** The file for the part of a picture that lies in the region. Where none does, it is white, like an empty bed. */
    byte[] encode(Picture picture, PhotoInfo info) throws IOException {
        int width = Math.min(region.width(), picture.width() - region.x());
        int height = Math.min(region.height(), picture.height() - region.y());
        Picture part = width > 0 && height > 0
                ? Pictures.crop(picture, new Region(region.x(), region.y(), width, height))
                : new Picture(1, 1, new int[] {Picture.pack(255, 255, 255)});
        Picture scaled =
                Pictures.scale(part, dots(part.width(), resolution.across()), dots(part.height(), resolution.down()));
        ScannedPage page = new ScannedPage(scaled, grey, resolution);
        return switch (format) {
            case PNG -> page.png();
            case JPEG -> page.jpeg(info);
            case PDF -> page.pdf(info);
        };
    }

    private static int dots(int pixels, int dotsPerInch) {
        return Math.max(1, Math.round((float) pixels * dotsPerInch / OPTICAL_DOTS_PER_INCH));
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

    /** The place among those offered of the one that is asked for; the first if none is. */
    private static int choice(Element root, String name, List<String> offered) throws BadInputException {
        String chosen = text(root, name).orElse(offered.get(0));
        return IntStream.range(0, offered.size())
                .filter(place -> offered.get(place).equalsIgnoreCase(chosen))
                .findFirst()
                .orElseThrow(() -> new NotOfferedException(name + " must be " + String.join(" or ", offered) + "."));
    }

    private static int resolution(Element root, String name, int otherwise) throws BadInputException {
        int asked = number(root, name, otherwise);
        int highest = Collections.max(RESOLUTIONS);
        if (asked < 1 || asked > highest) {
            throw new NotOfferedException("The resolution must be from 1 to " + highest + " dpi, not " + asked + ".");
        }
        return asked;
    }

    private static int number(Element root, String name, int otherwise) throws BadInputException {
        String digits = text(root, name).orElse(String.valueOf(otherwise));
        if (!digits.matches("\\d{1,9}")) {
            throw new BadInputException(name + " must be a whole number.");
        }
        return Integer.parseInt(digits);
    }
}
