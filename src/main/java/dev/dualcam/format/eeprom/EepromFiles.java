package dev.dualcam.format.eeprom;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Quantities;
import dev.dualcam.common.UserFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** An image in a file for a device programmer: the bare bytes, or Intel HEX. */
public final class EepromFiles {
    /** Room for the largest dump, as Intel HEX in UTF-16. */
    private static final int LARGEST_FILE_BYTES = 2 << 20;

    /** A 24M02, the largest of its family. Programmers often save a small part as if it were a larger one. */
    private static final int LARGEST_DUMP_BYTES = 256 << 10;

    /** How a file holds the image. */
    public enum Form {
        BINARY,
        HEX;

        /** What the file's ending asks for. */
        public static Form ofName(Path file) {
            return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(hex|ihex|ihx|eep)") ? HEX : BINARY;
        }
    }

    private EepromFiles() {}

    public static void write(EepromImage image, Path file, Form form) throws IOException {
        DurableFiles.save(
                file,
                form == Form.HEX ? IntelHex.format(image.bytes()).getBytes(StandardCharsets.US_ASCII) : image.bytes());
    }

    /** Reads either form, told by content. */
    public static EepromImage read(Path file) throws IOException {
        byte[] content = UserFiles.readBytes(file, LARGEST_FILE_BYTES);
        String text = asText(content);
        if (EepromJson.recognises(text)) {
            throw new BadInputException(file + " holds settings, not an image. Make one with \"eeprom build\".");
        }
        if (text.matches("(?s)\\s*S[0-3]\\p{XDigit}{8}.*")) {
            throw new BadInputException(file + " holds Motorola S-records. Save it as Intel HEX or as binary.");
        }
        byte[] memory = IntelHex.recognises(text) ? IntelHex.parse(text, file.toString(), LARGEST_DUMP_BYTES) : content;
        if (memory.length == 0 || memory.length % EepromImage.BYTES != 0) {
            throw new BadInputException(file + " has " + Quantities.count(memory.length, "byte") + ", but an EEPROM"
                    + " image is " + EepromImage.BYTES + " bytes, or Intel HEX. Choose another file.");
        }
        OptionalInt used = firstUsedPage(memory);
        if (used.isPresent()) {
            throw new BadInputException(file + " has data past the " + EepromImage.BYTES + " bytes of an STV0681's"
                    + " EEPROM, from address " + used.getAsInt() + ". Choose another file.");
        }
        return new EepromImage(memory);
    }

    /** Whether the file is a settings file rather than an image. */
    public static boolean holdsSettings(Path file) throws IOException {
        return EepromJson.recognises(asText(UserFiles.readBytes(file, LARGEST_FILE_BYTES)));
    }

    /** The address of the first page after the image that is in use. A small EEPROM reads blank there, or repeats. */
    private static OptionalInt firstUsedPage(byte[] memory) {
        int size = EepromImage.BYTES;
        List<byte[]> unused = List.of(Arrays.copyOf(memory, size), EepromImage.blankBytes(size), new byte[size]);
        return IntStream.iterate(size, address -> address < memory.length, address -> address + size)
                .filter(address -> unused.stream()
                        .noneMatch(page -> Arrays.equals(page, 0, size, memory, address, address + size)))
                .findFirst();
    }

    /** Intel HEX is ASCII, whatever the encoding of the notes in it. Empty for a binary image. */
    private static String asText(byte[] content) {
        String bytes = new String(content, StandardCharsets.ISO_8859_1);
        try {
            return bytes.contains(":00000001") ? bytes : UserFiles.decode(content, "");
        } catch (BadInputException binary) {
            return "";
        }
    }
}
