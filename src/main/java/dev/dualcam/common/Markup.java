package dev.dualcam.common;

/** Text as it must stand in XML or HTML. */
public final class Markup {
    private Markup() {}

    /** Fit for an element, or an attribute in double quotes. Characters that XML forbids are dropped. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().filter(Markup::isAllowed).forEach(letter -> {
            switch (letter) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(letter);
            }
        });
        return escaped.toString();
    }

    private static boolean isAllowed(int letter) {
        return letter == '\n'
                || letter == '\t'
                || (letter >= ' ' && letter < Character.MIN_SURROGATE)
                || (letter > Character.MAX_SURROGATE && letter != 0xFFFE && letter != 0xFFFF);
    }
}
