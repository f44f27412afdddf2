package dev.dualcam.common;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mends the slips in hand-written JSON whose meaning is plain. Every line keeps its number. */
final class TypedJson {
    private static final String QUOTE = "[\"\u201C\u201D\u201E]";

    /** Sound strings and comments are matched too, so that nothing inside them is touched. */
    private static final Pattern PARTS = Pattern.compile(String.join(
            "|",
            QUOTE + "(?<path>(?:[A-Za-z]:|~)\\\\(?!\\\\)[^\"\u201D\\r\\n]*+)" + QUOTE,
            "\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"",
            "(?://|#).*",
            QUOTE + "(?<curly>[^\"\u201C\u201D\\r\\n]*+)" + QUOTE,
            "(?<blank>```(?:json[c5]?)?|[\\p{Zs}&&[^ ]]|[\\x00\\x1A\u200B\uFEFF])",
            "\\b(?<word>True|False|TRUE|FALSE)\\b"));

    private TypedJson() {}

    /**
     * Doubles the backslashes of a Windows path, straightens a word processor's quotes, and drops the fence, odd spaces
     * and padding that come with pasted text.
     */
    static String mend(String text) {
        Matcher part = PARTS.matcher(text);
        StringBuilder mended = new StringBuilder();
        while (part.find()) {
            part.appendReplacement(mended, Matcher.quoteReplacement(mended(part)));
        }
        return part.appendTail(mended).toString();
    }

    private static String mended(Matcher part) {
        // "Q:\nWhy?" is more likely a caption of two lines than a path.
        if (part.group("path") != null && !part.group("path").matches(".:(\\\\[nt][^\\\\]*)+")) {
            return '"' + part.group("path").replace("\\", "\\\\") + '"';
        }
        if (part.group("curly") != null) {
            return '"' + part.group("curly") + '"';
        }
        if (part.group("word") != null) {
            return part.group().toLowerCase(Locale.ROOT);
        }
        return part.group("blank") != null ? " " : part.group();
    }
}
