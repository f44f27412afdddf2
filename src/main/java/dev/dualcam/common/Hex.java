package dev.dualcam.common;

import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers that people write in hexadecimal. */
public final class Hex {
    private static final Pattern WORD = Pattern.compile("0[xX](\\p{XDigit}{1,4})");

    private Hex() {}

    /** The 16-bit number in text such as "0xA004"; empty for any other text. */
    public static OptionalInt parseWord(String text) {
        Matcher word = WORD.matcher(text);
        return word.matches() ? OptionalInt.of(HexFormat.fromHexDigits(word.group(1))) : OptionalInt.empty();
    }
}
