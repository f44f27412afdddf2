package dev.dualcam.service.settings;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.TypedPaths;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a path in the settings, where no shell has expanded $HOME or %USERPROFILE%, or taken quotes away. */
final class StoredPaths {
    private static final Pattern VARIABLE = Pattern.compile("(?:~|\\$\\w+|\\$\\{\\w+}|%[\\w()]+%)(?=$|[/\\\\])");
    private static final Pattern WINDOWS = Pattern.compile("([A-Za-z]:[/\\\\]|\\\\\\\\).*");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private StoredPaths() {}

    /** Nothing for a blank. A relative path is refused, since it would lead elsewhere from each working folder. */
    static Optional<Path> parse(String typed) throws BadInputException {
        String text = expand(typed, System::getenv);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Path path = TypedPaths.parse(text);
        if (!path.isAbsolute()) {
            throw new BadInputException(
                    WINDOWS.matcher(text).matches()
                            ? "It is a Windows path, which this system cannot use."
                            : "It should be a full path, or start with ~/ for your home folder.");
        }
        return Optional.of(path);
    }

    /** The path as {@link TypedPaths} takes it, with ~ for the home folder. */
    static String expand(String typed, Function<String, @Nullable String> environment) throws BadInputException {
        String text = typed.strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
        if (CONTROL.matcher(text).find()) {
            throw new BadInputException("It holds a control character. Write / or \\\\ between folders.");
        }
        if (text.startsWith("file:/")) {
            return fromAddress(text);
        }
        Matcher variable = VARIABLE.matcher(text);
        if (!variable.lookingAt()) {
            return text;
        }
        String name = variable.group().replaceAll("[$%{}]", "");
        boolean isHome = name.equals("~") || name.equals("HOME") || name.equalsIgnoreCase("USERPROFILE");
        String value = isHome ? "~" : environment.apply(name);
        if (value == null || value.isEmpty()) {
            throw new BadInputException("There is no environment variable " + name + ".");
        }
        return value + text.substring(variable.end()).replace('\\', '/');
    }

    private static String fromAddress(String address) throws BadInputException {
        try {
            URI uri = new URI(address.replace(" ", "%20").replace("#", "%23").replace("?", "%3F"));
            String host = uri.getAuthority();
            return host == null || host.equals("localhost")
                    ? uri.getPath().replaceFirst("^/(?=[A-Za-z]:)", "")
                    : "\\\\" + host + uri.getPath();
        } catch (URISyntaxException illegal) {
            throw new BadInputException("It is not the address of a folder.", illegal);
        }
    }
}
