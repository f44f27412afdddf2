package dev.dualcam.common;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people in any country type or paste them, and refuses one that could mean two things. */
public final class TypedNumbers {
    private static final int LONGEST_TEXT = 64;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,2})?");
    /** Thousands with one mark between them, then perhaps decimals after another. */
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?<mark>[.,' _])\\d{3}(\\k<mark>\\d{3})*((?!\\k<mark>)[.,]\\d+)?");

    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}{1,15}");

    private TypedNumbers() {}

    /** Takes "0,5", "1 234,5" and "1,234.5". "1.500" is one and a half; "1,500" is refused. */
    public static double decimal(String typed) throws BadInputException {
        return read(typed, ".", ",").doubleValue();
    }

    /** Takes "1,500", "1 500", "3.0" and "0x10". "1.500" is refused. */
    public static long whole(String typed, long lowest, long highest) throws BadInputException {
        String text = tidy(typed);
        BigDecimal number = HEXADECIMAL.matcher(text).matches()
                ? BigDecimal.valueOf(Long.parseLong(text.substring(2), 16))
                : read(typed, "", ".");
        if (number.stripTrailingZeros().scale() > 0) {
            throw new BadInputException(quote(typed) + " is not a whole number.");
        }
        if (number.compareTo(BigDecimal.valueOf(lowest)) < 0 || number.compareTo(BigDecimal.valueOf(highest)) > 0) {
            throw new BadInputException(quote(typed) + " is too far from zero.");
        }
        return number.longValueExact();
    }

    /** With ASCII for the digits, signs and spaces of other keyboards and of typeset pages. */
    public static String tidy(String typed) {
        StringBuilder text = new StringBuilder();
        // Not normalised whole, which would make "102" of "10²".
        typed.codePoints().forEach(letter -> {
            if (Character.isDigit(letter)) {
                text.append(Character.digit(letter, 10));
            } else if (Character.getType(letter) == Character.OTHER_NUMBER) {
                text.appendCodePoint(letter);
            } else {
                text.append(Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKC));
            }
        });
        return text.toString()
                .replaceAll("[\u2010-\u2013\u2212]", "-")
                .replace('\u2019', '\'')
                .replace('\u066B', '.')
                .strip();
    }

    /** A lone mark before three digits is a decimal point, or ambiguous, or else it groups thousands. */
    private static BigDecimal read(String typed, String point, String ambiguous) throws BadInputException {
        String text = typed.length() > LONGEST_TEXT ? "" : tidy(typed);
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            String mark = grouped.group("mark");
            String digits = text.replace(mark, "");
            boolean lone = text.replaceAll("[\\d+-]", "").length() == 1;
            if (lone && mark.equals(ambiguous)) {
                BigDecimal small = new BigDecimal(text.replace(',', '.')).stripTrailingZeros();
                throw new BadInputException(quote(typed) + " could mean " + small.toPlainString() + " or " + digits
                        + ". Write one of those.");
            }
            text = lone && mark.equals(point) ? text : digits;
        }
        if (!PLAIN.matcher(text).matches()) {
            throw new BadInputException(quote(typed) + " is not a number.");
        }
        return new BigDecimal(text.replace(',', '.'));
    }

    private static String quote(String typed) {
        String shown = typed.length() > LONGEST_TEXT ? typed.substring(0, LONGEST_TEXT) + "..." : typed;
        return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
