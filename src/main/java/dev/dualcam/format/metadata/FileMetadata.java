package dev.dualcam.format.metadata;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Markup;
import dev.dualcam.common.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Changes what a JPEG, PNG, TIFF, DNG, WAV or AVI file says of itself, and copies its pixels and sound byte for byte.
 *
 * <p>A seal is a hash of the whole file, kept in the file. It proves that Dualcam wrote these very bytes, and needs no
 * second file that a crash could leave out of step.
 */
public final class FileMetadata {
    private static final List<Carrier> CARRIERS =
            List.of(new JpegCarrier(), new PngCarrier(), new TiffCarrier(), new RiffCarrier());
    private static final String SEAL = " xmlns:dualcam=\"urn:dualcam:xmp:1:\" dualcam:Seal=\"";
    /** Other programs may write an attribute again as an element, or with other quotes. */
    private static final Pattern ORIGINAL = Pattern.compile("dualcam:Original(?:=[\"']|>)(\\p{XDigit}{64})");

    private static final Pattern RECIPE = Pattern.compile("dualcam:MadeFrom(?:=[\"']|>)([\\p{XDigit}-]{1,64})");
    /** Dualcam puts its XMP this near to the start of a file or, with the longest caption, to its end. */
    private static final int HEAD_BYTES = 2048;

    private static final int TAIL_BYTES = 16_384;
    private static final String BLANK = "0".repeat(64);
    private static final String PACKET_START = "<?xpacket begin";
    private static final String PACKET_END = "<?xpacket end=\"w\"?>";

    private FileMetadata() {}

    /** A copy with this description in place of its XMP and Exif dates. Any other kind of file is returned as it is. */
    public static byte[] describe(byte[] file, Description description) throws BadInputException {
        Optional<Carrier> carrier = carrierOf(file);
        return carrier.isEmpty() ? file : describe(carrier.get(), file, description, "");
    }

    /** The most that {@link #describe} adds to a JPEG. */
    public static int addedBytes(Description description) {
        return Xmp.bytes(Xmp.packet(description, "")).length + JpegCarrier.XMP_FRAMING_BYTES;
    }

    /**
     * A described copy with a seal.
     *
     * @param source the hash of its original, for which alone the seal holds
     * @param recipe hexadecimal digits and hyphens that say what else it was made from; or empty
     */
    public static byte[] seal(byte[] file, Description description, String source, String recipe)
            throws BadInputException {
        Carrier carrier = carrierOf(file).orElseThrow(() -> new BadInputException("This file cannot hold metadata."));
        String rest = "\" dualcam:Original=\"" + Markup.escape(source) + "\" dualcam:MadeFrom=\"" + recipe + "\"";
        byte[] blank = describe(carrier, file, description, SEAL + BLANK + rest);
        return carrier.withXmp(blank, Xmp.bytes(Xmp.packet(description, SEAL + hash(blank, source) + rest)));
    }

    /** The hash of the original that a file names as its own. That outlasts most programs' changes, as a seal does not. */
    public static Optional<String> originalOf(byte[] file) {
        return find(ORIGINAL, file);
    }

    /** The recipe that a file was sealed with. Only its two ends are read. */
    public static Optional<String> recipeOf(Path file) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            InputStream in = Channels.newInputStream(channel);
            Optional<String> atStart = find(RECIPE, in.readNBytes(HEAD_BYTES));
            channel.position(Math.max(0, channel.size() - TAIL_BYTES));
            return atStart.isPresent() ? atStart : find(RECIPE, in.readNBytes(TAIL_BYTES));
        }
    }

    private static Optional<String> find(Pattern field, byte[] bytes) {
        return field.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                .results()
                .findFirst()
                .map(found -> found.group(1));
    }

    /** Whether not one byte has changed since the file was sealed for this source. */
    public static boolean hasIntactSeal(byte[] file, String source) {
        String text = new String(file, StandardCharsets.ISO_8859_1);
        int mark = text.indexOf(SEAL);
        Optional<Carrier> carrier = carrierOf(file);
        if (mark < 0 || carrier.isEmpty()) {
            return false;
        }
        try {
            int digits = mark + SEAL.length();
            String before = text.substring(text.lastIndexOf(PACKET_START, mark), digits);
            String seal = text.substring(digits, digits + BLANK.length());
            String after =
                    text.substring(digits + BLANK.length(), text.indexOf(PACKET_END, mark) + PACKET_END.length());
            return Arrays.equals(file, carrier.get().withXmp(file, Carrier.latin1(before + seal + after)))
                    && seal.equals(hash(carrier.get().withXmp(file, Carrier.latin1(before + BLANK + after)), source));
        } catch (IndexOutOfBoundsException damaged) {
            return false;
        }
    }

    /** Whether a file with no seal is laid out as Dualcam's are. False shows that another program has saved it. */
    public static boolean couldBeUntouched(byte[] file) {
        try {
            return !Carrier.contains(file, PACKET_START)
                    && carrierOf(file).filter(carrier -> carrier.isBare(file)).isPresent();
        } catch (IndexOutOfBoundsException damaged) {
            return false;
        }
    }

    /** Exif's number, from 1 to 8, for how the picture is to be turned and mirrored. It is 1 if the file does not say. */
    public static int orientation(byte[] file) {
        try {
            return carrierOf(file)
                    .flatMap(carrier -> carrier.exif(file))
                    .flatMap(TiffCarrier::orientation)
                    .filter(number -> number >= 1 && number <= 8)
                    .orElse(1);
        } catch (IndexOutOfBoundsException damaged) {
            return 1;
        }
    }

    private static byte[] describe(Carrier carrier, byte[] file, Description description, String attributes)
            throws BadInputException {
        try {
            byte[] described = carrier.withXmp(file, Xmp.bytes(Xmp.packet(description, attributes)));
            carrier.exif(described).ifPresent(exif -> TiffCarrier.setDates(exif, description.date()));
            return described;
        } catch (IndexOutOfBoundsException damaged) {
            throw new BadInputException("The file is damaged, so its date and caption cannot be written.", damaged);
        }
    }

    private static String hash(byte[] file, String source) {
        return Sha256.of(Carrier.latin1(source + Sha256.of(file)));
    }

    private static Optional<Carrier> carrierOf(byte[] file) {
        return CARRIERS.stream().filter(carrier -> carrier.recognises(file)).findFirst();
    }
}
