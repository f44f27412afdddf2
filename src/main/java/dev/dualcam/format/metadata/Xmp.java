package dev.dualcam.format.metadata;

import dev.dualcam.common.Markup;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;

/** Writes an XMP packet, as in ISO 16684-1. */
final class Xmp {
    /** Photo managers have no common mark for a favourite, but all show five stars. */
    private static final int FAVOURITE_RATING = 5;

    private static final String PACKET = """
            <?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/">
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
             xmlns:exif="http://ns.adobe.com/exif/1.0/" xmlns:dc="http://purl.org/dc/elements/1.1/"{attributes}>
            {elements}</rdf:Description>
            </rdf:RDF>
            </x:xmpmeta>
            <?xpacket end="w"?>""";

    private Xmp() {}

    /** {@code attributes} are added as they are. */
    static String packet(Description description, String attributes) {
        String date =
                DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(description.date().withNano(0));
        StringBuilder elements = new StringBuilder();
        add(elements, "xmp:CreateDate", date);
        add(elements, "exif:DateTimeOriginal", date);
        if (description.favourite()) {
            add(elements, "xmp:Rating", Integer.toString(FAVOURITE_RATING));
        }
        if (!description.caption().isEmpty()) {
            add(
                    elements,
                    "dc:description",
                    "<rdf:Alt><rdf:li xml:lang=\"x-default\">" + Markup.escape(description.caption())
                            + "</rdf:li></rdf:Alt>");
        }
        return PACKET.replace("{attributes}", attributes).replace("{elements}", elements);
    }

    static byte[] bytes(String packet) {
        return packet.getBytes(StandardCharsets.UTF_8);
    }

    private static void add(StringBuilder elements, String name, String content) {
        elements.append('<').append(name).append('>').append(content);
        elements.append("</").append(name).append(">\n");
    }
}
