package dev.dualcam.format.image;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.UserFiles;
import dev.dualcam.media.RawFrame;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Reads a binary PGM (P5) as a GRBG mosaic. Samples of any depth are scaled to 8 bits. Whatever follows the first
 * picture is ignored.
 */
public final class PgmReader {
    public static final int LONGEST_SIDE = 4096;

    private static final int LARGEST_SAMPLE = 65_535;
    private static final int LARGEST_FILE_BYTES = 2 * LONGEST_SIDE * LONGEST_SIDE + (1 << 20);

    private final byte[] bytes;
    private final String name;
    private int at;
    private boolean sawCrLf;

    private PgmReader(byte[] bytes, String name) {
        this.bytes = bytes;
        this.name = name;
    }

    public static RawFrame read(Path file) throws IOException {
        return parse(UserFiles.readBytes(file, LARGEST_FILE_BYTES), file.toString());
    }

    /** {@code name} says, in messages, where the bytes came from. */
    public static RawFrame parse(byte[] bytes, String name) throws BadInputException {
        return new PgmReader(bytes, name).frame();
    }

    private RawFrame frame() throws BadInputException {
        readMagic();
        int width = number("width", LONGEST_SIDE);
        int height = number("height", LONGEST_SIDE);
        int maximum = number("maximum value", LARGEST_SAMPLE);
        int sampleBytes = maximum > 255 ? 2 : 1;
        int needed = width * height * sampleBytes;
        endHeader(needed);
        if (bytes.length - at < needed) {
            throw refusal("is cut short: " + width + " x " + height + " pixels need " + needed + " bytes, and it has "
                    + Math.max(0, bytes.length - at) + ".");
        }
        byte[] codes = new byte[width * height];
        for (int pixel = 0; pixel < codes.length; pixel++) {
            int sample = bytes[at++] & 0xFF;
            if (sampleBytes == 2) {
                sample = sample << 8 | (bytes[at++] & 0xFF);
            }
            if (sample > maximum) {
                throw refusal("is damaged: it holds the value " + sample + ", above its maximum of " + maximum + ".");
            }
            codes[pixel] = (byte) (maximum == 255 ? sample : (sample * 255 + maximum / 2) / maximum);
        }
        return RawFrame.mosaic(width, height, codes);
    }

    private void readMagic() throws BadInputException {
        String magic = new String(bytes, 0, Math.min(2, bytes.length), StandardCharsets.US_ASCII);
        switch (magic) {
            case "P5" -> at = 2;
            case "" -> throw refusal("is empty.");
            case "P2" -> throw refusal("is a text PGM (P2). Save it as a binary PGM (P5).");
            case "P3", "P6" -> throw refusal("is a colour PPM (" + magic + "). Give a mosaic in a binary PGM (P5).");
            default -> throw refusal("is not a binary PGM: it does not start with P5.");
        }
    }

    private int number(String what, int most) throws BadInputException {
        while (peek() == '#' || isSpace(peek())) {
            skipComment();
            sawCrLf |= atCrLf();
            at++;
        }
        if (peek() < 0) {
            throw refusal("is cut short: its header ends before the " + what + ".");
        }
        int value = 0;
        while (peek() >= '0' && peek() <= '9') {
            value = value * 10 + bytes[at++] - '0';
            if (value > most) {
                throw refusal("has too large a " + what + ": the limit is " + most + ".");
            }
        }
        if (value == 0 || !(peek() < 0 || peek() == '#' || isSpace(peek()))) {
            throw refusal("has a damaged header: its " + what + " is not a whole number above zero.");
        }
        return value;
    }

    /**
     * One white-space byte ends the header. CR LF counts as one if the header's other lines end so, or if there is a
     * byte to spare; otherwise the LF is the first pixel.
     */
    private void endHeader(int neededBytes) {
        skipComment();
        at += atCrLf() && (sawCrLf || bytes.length - at - 1 > neededBytes) ? 2 : 1;
    }

    private void skipComment() {
        if (peek() == '#') {
            while (peek() >= 0 && peek() != '\n' && peek() != '\r') {
                at++;
            }
        }
    }

    private boolean atCrLf() {
        return peek() == '\r' && at + 1 < bytes.length && bytes[at + 1] == '\n';
    }

    private int peek() {
        return at < bytes.length ? bytes[at] & 0xFF : -1;
    }

    private static boolean isSpace(int character) {
        return character == ' ' || (character >= '\t' && character <= '\r');
    }

    private BadInputException refusal(String reason) {
        return new BadInputException(name + " " + reason);
    }
}
