package dev.dualcam.ui.kit;

import dev.dualcam.common.Host;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The visible text of one package, from the {@code text.properties} among its resources. */
public final class Texts {
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

    private final ResourceBundle bundle;

    private Texts(ResourceBundle bundle) {
        this.bundle = bundle;
    }

    public static Texts of(Class<?> inPackage) {
        return new Texts(ResourceBundle.getBundle(inPackage.getPackageName() + ".text"));
    }

    /** The text with {0}, {1}... filled in. Nothing else is special, so apostrophes need no doubling. */
    public String get(String key, Object... arguments) {
        String text = withKeysOf(Host.current(), bundle.getString(key));
        return arguments.length == 0
                ? text
                : ARGUMENT.matcher(text)
                        .replaceAll(place ->
                                Matcher.quoteReplacement(String.valueOf(arguments[Integer.parseInt(place.group(1))])));
    }

    /** The text of {@code key.one} or {@code key.other}, with the count as {0} and the rest from {1}. */
    public String count(String key, long count, Object... more) {
        Object[] arguments = new Object[more.length + 1];
        arguments[0] = count;
        System.arraycopy(more, 0, arguments, 1, more.length);
        return get(key + (count == 1 ? ".one" : ".other"), arguments);
    }

    /** The text of {@code prefix.constant_name}, in lower case. */
    public String of(String prefix, Enum<?> constant) {
        return get(prefix + "." + constant.name().toLowerCase(Locale.ROOT));
    }

    /** Every shortcut that has Ctrl elsewhere has Cmd on a Mac. */
    static String withKeysOf(Host host, String text) {
        return host == Host.MACOS ? text.replace("Ctrl+", "Cmd+") : text;
    }
}
