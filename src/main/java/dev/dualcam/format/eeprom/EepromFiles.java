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
import java.util.stream.IntStream;

/** An image in a file for a device programmer: the bare bytes, or Intel HEX. */
public final class EepromFiles {
    static final int LARGEST_FILE_BYTES = 64 << 10;

    /** A 24C16. Programmers often save a small part as if it were a larger one. */
    private static final int LARGEST_DUMP_BYTES = 2048;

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
        DurableFiles.replace(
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
        byte[] memory = IntelHex.recognises(text) ? IntelHex.parse(text, file.toString(), LARGEST_DUMP_BYTES) : content;
        if (memory.length == 0 || memory.length % EepromImage.BYTES != 0) {
            throw new BadInputException(file + " has " + Quantities.count(memory.length, "byte") + ", but an EEPROM"
                    + " image is " + EepromImage.BYTES + " bytes, or Intel HEX. Choose another file.");
        }
        if (!restIsUnused(memory)) {
            throw new BadInputException(file + " has data past the " + EepromImage.BYTES
                    + " bytes of an STV0681's EEPROM. Choose another file.");
        }
        return new EepromImage(memory);
    }

    /** Whether the file is a settings file rather than an image. */
    public static boolean holdsSettings(Path file) throws IOException {
        return EepromJson.recognises(asText(UserFiles.readBytes(file, LARGEST_FILE_BYTES)));
    }

    /** Past its end, a small EEPROM reads as blank or starts again. */
    private static boolean restIsUnused(byte[] memory) {
        byte[] first = Arrays.copyOf(memory, EepromImage.BYTES);
        List<byte[]> unused = List.of(first, EepromImage.blankBytes(first.length), new byte[first.length]);
        return IntStream.range(1, memory.length / first.length)
                .mapToObj(page -> Arrays.copyOfRange(memory, page * first.length, (page + 1) * first.length))
                .allMatch(page -> unused.stream().anyMatch(pattern -> Arrays.equals(pattern, page)));
    }

    private static String asText(byte[] content) {
        try {
            return UserFiles.decode(content, "");
        } catch (BadInputException binary) {
            return "";
        }
    }
}
