package dev.dualcam.camera.registers;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** How names are listed in messages, and matched however they were typed. */
final class Words {
    private static final int LONGEST_QUOTE = 40;

    private Words() {}

    /** "a, b or c". */
    static String anyOf(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    static boolean same(String one, String other) {
        return plain(one).equals(plain(other));
    }

    /** The user's text, cut short and kept to one line. */
    static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** Without the wide letters, odd spaces, minus signs and full stop that come with text pasted from a datasheet. */
    static String tidy(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("[\\h\\v]+", " ")
                .replace('−', '-')
                .strip()
                .replaceFirst("\\.$", "");
    }

    private static String plain(String text) {
        return tidy(text).replaceAll("(?<=.)[ _-]", "").toLowerCase(Locale.ROOT);
    }
}
