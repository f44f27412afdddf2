package dev.dualcam.format.metadata;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * A kind of file that can hold XMP, in the place that part 3 of Adobe's XMP specification gives it. The methods throw
 * {@link IndexOutOfBoundsException} if a length or offset leads outside the file.
 */
interface Carrier {
    boolean recognises(byte[] file);

    /** A copy with this packet in place of any other. Doing it twice gives the same bytes as doing it once. */
    byte[] withXmp(byte[] file, byte[] packet);

    /** A view of the file's Exif block, which is laid out as a TIFF file is. */
    default Optional<ByteBuffer> exif(byte[] file) {
        return Optional.empty();
    }

    /** Whether it holds just the parts that Dualcam's own writer makes, which other programs nearly always add to. */
    boolean isBare(byte[] file);

    static boolean hasAt(byte[] file, int offset, String text) {
        byte[] wanted = latin1(text);
        return offset + wanted.length <= file.length
                && Arrays.equals(file, offset, offset + wanted.length, wanted, 0, wanted.length);
    }

    static boolean contains(byte[] file, String text) {
        return new String(file, StandardCharsets.ISO_8859_1).contains(text);
    }

    static byte[] latin1(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
