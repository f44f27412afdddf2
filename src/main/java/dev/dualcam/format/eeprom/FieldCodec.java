package dev.dualcam.format.eeprom;

import dev.dualcam.common.BadInputException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns one setting as people write it into its bytes, and back. The form and the settings file share these rules. */
final class FieldCodec {
    /** The datasheet's unit. USB counts in 2 mA, so this is doubtful. */
    private static final BigDecimal POWER_STEP_MILLIAMPS = new BigDecimal("0.5");

    private static final Pattern ID = Pattern.compile("(?i)(?:0x)?([0-9a-f]{1,4})h?");
    private static final Pattern TIME_BYTES = Pattern.compile("(\\d{1,3}) ?x ?256 ?\\+ ?(\\d{1,3}) ?x ?10");

    private FieldCodec() {}

    /** The bytes for the text. A refusal's message goes on from the field's name: "must be...", "is too long...". */
    static byte[] encode(EepromField field, String text) throws BadInputException {
        return switch (field) {
            case VENDOR_ID, PRODUCT_ID -> id(text.strip());
            case MAX_POWER, MAX_POWER_WITH_AUDIO -> power(text.strip());
            case AUTO_POWER_DOWN, MODE_BUTTON_HOLD -> time(text.strip());
            case FLICKER -> flicker(text.strip());
            case SELF_TIMER_BEEPS -> bytes(whole(text.strip(), EepromImage.LARGEST_BYTE, ""));
            case MANUFACTURER, PRODUCT, INTERFACE -> string(text, field.mostCharacters());
        };
    }

    /** The text for the field's bytes. Encoding it gives the same bytes again, or the reason why they are wrong. */
    static String decode(EepromField field, byte[] bytes) {
        int first = Byte.toUnsignedInt(bytes[0]);
        return switch (field) {
            case VENDOR_ID, PRODUCT_ID -> HexFormat.of().formatHex(new byte[] {bytes[1], bytes[0]});
            case MAX_POWER, MAX_POWER_WITH_AUDIO ->
                POWER_STEP_MILLIAMPS
                        .multiply(BigDecimal.valueOf(first))
                        .stripTrailingZeros()
                        .toPlainString();
            case AUTO_POWER_DOWN, MODE_BUTTON_HOLD -> {
                EepromTime time = new EepromTime(first, Byte.toUnsignedInt(bytes[1]));
                yield EepromTime.nearest(time.millis()).equals(time)
                        ? String.valueOf(time.millis())
                        : time.high() + "x256+" + time.low() + "x10";
            }
            case FLICKER ->
                Arrays.stream(Flicker.values())
                        .filter(flicker -> flicker.code() == first)
                        .findFirst()
                        .map(Flicker::key)
                        .orElse("code " + first);
            case SELF_TIMER_BEEPS -> String.valueOf(first);
            case MANUFACTURER, PRODUCT, INTERFACE ->
                first == EepromImage.LARGEST_BYTE
                        ? ""
                        : new String(bytes, 1, Math.min(first, field.mostCharacters()), StandardCharsets.ISO_8859_1);
        };
    }

    private static byte[] id(String text) throws BadInputException {
        Matcher digits = ID.matcher(text);
        if (!digits.matches()) {
            throw new BadInputException("must be up to four hexadecimal digits, like \"0553\".");
        }
        int id = Integer.parseInt(digits.group(1), 16);
        return bytes(id, id >> Byte.SIZE);
    }

    private static byte[] power(String text) throws BadInputException {
        // A comma can only be a decimal one: no allowed value has thousands.
        if (text.matches("\\d{1,3}([.,]\\d{1,2})?")) {
            BigDecimal[] steps = new BigDecimal(text.replace(',', '.')).divideAndRemainder(POWER_STEP_MILLIAMPS);
            if (steps[1].signum() == 0 && steps[0].intValue() <= EepromImage.LARGEST_BYTE) {
                return bytes(steps[0].intValue());
            }
        }
        throw new BadInputException("must be from 0 to 127.5 mA, in steps of 0.5.");
    }

    private static byte[] time(String text) throws BadInputException {
        Matcher pair = TIME_BYTES.matcher(text);
        if (pair.matches()) {
            String each = " in each byte";
            return bytes(
                    whole(pair.group(1), EepromImage.LARGEST_BYTE, each),
                    whole(pair.group(2), EepromImage.LARGEST_BYTE, each));
        }
        EepromTime time = EepromTime.nearest(whole(text, EepromTime.LONGEST_MILLIS, " milliseconds"));
        return bytes(time.high(), time.low());
    }

    private static byte[] flicker(String text) throws BadInputException {
        return Flicker.parse(text)
                .map(flicker -> bytes(flicker.code()))
                .orElseThrow(() -> new BadInputException("must be \"board-link\", \"50hz\" or \"60hz\"."));
    }

    private static int whole(String text, int largest, String unit) throws BadInputException {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) > largest) {
            throw new BadInputException("must be a whole number from 0 to " + largest + unit + ".");
        }
        return Integer.parseInt(text);
    }

    private static byte[] string(String text, int mostCharacters) throws BadInputException {
        OptionalInt stray =
                text.codePoints().filter(code -> code < ' ' || code > '~').findFirst();
        if (stray.isPresent()) {
            int code = stray.getAsInt();
            String shown =
                    Character.isISOControl(code) ? "a control character" : "\"" + Character.toString(code) + "\"";
            throw new BadInputException(String.format(
                    Locale.ROOT, "has %s (U+%04X), which is not printable ASCII. Use plain letters.", shown, code));
        }
        if (text.length() > mostCharacters) {
            throw new BadInputException(tooLong(text.length(), mostCharacters));
        }
        return ByteBuffer.allocate(1 + text.length())
                .put((byte) text.length())
                .put(text.getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    static String tooLong(int characters, int mostCharacters) {
        return "is too long: it has " + characters + " characters, and there is room for " + mostCharacters
                + ". Shorten it.";
    }

    private static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }
}
