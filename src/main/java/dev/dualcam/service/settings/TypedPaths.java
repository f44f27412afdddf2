package dev.dualcam.service.settings;

import dev.dualcam.common.BadInputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a full path as people type or paste it: with ~, $HOME or %USERPROFILE%, in quotes, or as a file: address. */
final class TypedPaths {
    private static final Pattern START = Pattern.compile("(?:~|\\$\\w+|\\$\\{\\w+}|%[\\w()]+%)(?=$|[/\\\\])");
    private static final Pattern WINDOWS = Pattern.compile("(?s)([A-Za-z]:[/\\\\]|\\\\\\\\).*");
    private static final Pattern GARBLED = Pattern.compile("[\\p{Cc}\uFFFD]");

    private final FileSystem files;
    private final String home;
    private final Function<String, @Nullable String> environment;

    TypedPaths(FileSystem files, String home, Function<String, @Nullable String> environment) {
        this.files = files;
        this.home = home;
        this.environment = environment;
    }

    static TypedPaths ofUser() {
        return new TypedPaths(FileSystems.getDefault(), System.getProperty("user.home"), System::getenv);
    }

    /** Nothing for a blank. A relative path is refused, since it would lead elsewhere from each working folder. */
    Optional<Path> parse(String typed) throws BadInputException {
        String text = typed.strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
        if (text.isEmpty()) {
            return Optional.empty();
        }
        if (GARBLED.matcher(text).find()) {
            throw new BadInputException("It holds a character that cannot be read. Type it again, and save as UTF-8.");
        }
        try {
            Path path = files.getPath(text.startsWith("file:/") ? fromAddress(text) : expand(text));
            if (path.isAbsolute()) {
                return Optional.of(path);
            }
        } catch (InvalidPathException | URISyntaxException illegal) {
            throw new BadInputException("It is not a path that this system can use.", illegal);
        }
        throw new BadInputException(
                WINDOWS.matcher(text).matches()
                        ? "It is a Windows path, which this system cannot use."
                        : "It should be a full path, or start with ~/ for your home folder.");
    }

    private String fromAddress(String address) throws URISyntaxException {
        URI uri = new URI(address.replace(" ", "%20"));
        if (uri.getQuery() != null || uri.getFragment() != null || uri.getPath() == null) {
            throw new URISyntaxException(address, "not the address of a folder");
        }
        String host = uri.getAuthority();
        if (host != null && !host.equals("localhost")) {
            return "\\\\" + host + uri.getPath();
        }
        return uri.getPath().replaceFirst("^/(?=[A-Za-z]:)", "");
    }

    private String expand(String text) throws BadInputException {
        Matcher start = START.matcher(text);
        if (!start.lookingAt()) {
            return text;
        }
        String name = start.group().replaceAll("[$%{}]", "");
        boolean isHome = name.equals("~") || name.equals("HOME") || name.equalsIgnoreCase("USERPROFILE");
        String value = isHome ? home : environment.apply(name);
        if (value == null || value.isEmpty()) {
            throw new BadInputException("There is no environment variable " + name + ".");
        }
        return value + text.substring(start.end()).replace('\\', '/');
    }
}
