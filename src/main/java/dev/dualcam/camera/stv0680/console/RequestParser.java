package dev.dualcam.camera.stv0680.console;

import dev.dualcam.camera.stv0680.protocol.Opcode;
import dev.dualcam.camera.stv0680.protocol.Request;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Quantities;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Reads {@code COMMAND [P1 [P2 [DATA... | LENGTH]]]}, with every number in hexadecimal, as the manual has them. */
final class RequestParser {
    private RequestParser() {}

    static Request parse(String line) throws BadInputException {
        List<String> words =
                Pattern.compile("[\\s,]+").splitAsStream(line.strip()).toList();
        Opcode opcode = opcode(words.isEmpty() ? "" : words.get(0));
        byte[] numbers = new byte[Math.max(2, words.size() - 1)];
        for (int i = 1; i < words.size(); i++) {
            String word = words.get(i);
            numbers[i - 1] = (byte) hexByte(word)
                    .orElseThrow(
                            () -> new BadInputException("\"" + word + "\" is not a byte in hexadecimal, 00 to ff."));
        }
        int parameters = ByteBuffer.wrap(numbers).getChar();
        byte[] rest = Arrays.copyOfRange(numbers, 2, numbers.length);
        boolean variable = opcode.dataLength() == Opcode.VARIABLE;
        if (opcode.receives()) {
            int length = rest.length > 0 ? rest[0] & 0xFF : variable ? Opcode.LONGEST_DATA : opcode.dataLength();
            requireLength(opcode, rest.length > 1 ? -1 : length, "receives");
            return Request.receiving(opcode, parameters, length);
        }
        requireLength(opcode, rest.length, "sends");
        return Request.sending(opcode, parameters, rest);
    }

    private static void requireLength(Opcode opcode, int length, String verb) throws BadInputException {
        boolean variable = opcode.dataLength() == Opcode.VARIABLE;
        if (variable ? length < 0 || length > Opcode.LONGEST_DATA : length != opcode.dataLength()) {
            String wanted = variable
                    ? "up to " + Opcode.LONGEST_DATA + " bytes"
                    : Quantities.count(opcode.dataLength(), "byte");
            throw new BadInputException(opcode.label() + " " + verb + " " + wanted + " after its two parameters.");
        }
    }

    private static Opcode opcode(String word) throws BadInputException {
        String label = word.toLowerCase(Locale.ROOT).replace('_', '-').replaceFirst("^cmdid-", "");
        return Arrays.stream(Opcode.values())
                .filter(opcode -> opcode.label().equals(label) || hexByte(word).equals(OptionalInt.of(opcode.id())))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "\"" + word + "\" is not one of the camera's commands. \"help\" lists them."));
    }

    private static OptionalInt hexByte(String word) {
        String digits = word.replaceFirst("^0[xX]", "");
        return digits.matches("[0-9a-fA-F]{1,2}") ? OptionalInt.of(Integer.parseInt(digits, 16)) : OptionalInt.empty();
    }
}
