package dev.dualcam.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads files that users bring, within a limit and however their editor saved them. */
public final class UserFiles {
    private UserFiles() {}

    public static byte[] readBytes(Path file, int limitBytes) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Give the name of a file.");
        }
        // Pipes and devices report no size, so the read is bounded as well.
        if (Files.size(file) <= limitBytes) {
            try (InputStream in = Files.newInputStream(file)) {
                byte[] content = in.readNBytes(limitBytes);
                if (in.read() < 0) {
                    return content;
                }
            }
        }
        throw new BadInputException(file + " is too large: the limit is " + Quantities.bytes(limitBytes) + ".");
    }

    /** Reads UTF-8 or UTF-16, with or without a byte-order mark. Line ends are left as they are. */
    public static String readText(Path file, int limitBytes) throws IOException {
        return decode(readBytes(file, limitBytes), file.toString());
    }

    public static String decode(byte[] content, String name) throws BadInputException {
        try {
            String text = charsetOf(content)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException failure) {
            throw new BadInputException(name + " is not UTF-8 text. Save it as UTF-8 and try again.", failure);
        }
    }

    private static Charset charsetOf(byte[] content) {
        if (content.length >= 2) {
            int first = content[0] & 0xFF;
            int second = content[1] & 0xFF;
            if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        return StandardCharsets.UTF_8;
    }
}
