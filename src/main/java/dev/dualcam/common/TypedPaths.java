package dev.dualcam.common;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the paths that people type, or set in the environment. Each gives the place that was meant, or a refusal. */
public final class TypedPaths {
    /** What Java puts for bytes that are no letter in the locale's encoding. */
    private static final char UNREADABLE = '\uFFFD';

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|(com|lpt)[1-9])(\\..*)?");
    private static final int PASSWD_HOME_FIELD = 5;

    private TypedPaths() {}

    /** Expands a leading "~", which a shell does not do after "=" or ":", in quotes, or on Windows. */
    public static Path parse(String text) throws BadInputException {
        return parse(text, FileSystems.getDefault());
    }

    static Path parse(String typed, FileSystem system) throws BadInputException {
        boolean windows = system.getSeparator().equals("\\");
        // No name on Windows holds a quote. "set" keeps both, and a backslash before the closing one escapes it.
        String text = windows ? typed.replaceAll("^\"|\"$", "") : typed;
        if (text.isEmpty()) {
            throw new BadInputException("The name is empty.");
        }
        text = expandHome(text, windows);
        if (text.indexOf(UNREADABLE) >= 0) {
            throw garbled("The name " + text);
        }
        Path path;
        try {
            path = system.getPath(text);
        } catch (InvalidPathException invalid) {
            throw new BadInputException(explain(invalid, windows), invalid);
        }
        if (windows) {
            requireNoDevice(path);
        }
        requireResolvable(path);
        return path;
    }

    /** Java resolves a relative path against its own spelling of the current folder, which may name another folder. */
    public static void requireResolvable(Path path) throws BadInputException {
        String current = System.getProperty("user.dir");
        if (!path.isAbsolute() && isGarbled(current)) {
            throw garbled("The name of the current folder, " + current + ",");
        }
    }

    /** The home folder by the system's list of users, or else by the environment. */
    public static Path home() throws BadInputException {
        String home = System.getProperty("user.home");
        // That is what Java says for a user who is on no list, as in a container.
        if (home.equals("?")) {
            home = Optional.ofNullable(System.getenv("HOME"))
                    .filter(folder -> folder.startsWith("/"))
                    .orElseThrow(() -> new BadInputException("You have no home folder. Set HOME or DUALCAM_HOME."));
        }
        if (isGarbled(home)) {
            throw garbled("The name of your home folder, " + home + ",");
        }
        return parse(home);
    }

    static String explain(InvalidPathException invalid, boolean windows) {
        String name = invalid.getInput().replaceAll("\\p{Cntrl}", " ");
        if (windows) {
            return "Windows allows no name like " + name + ". A name cannot hold < > : \" | ? or *, or end in a space.";
        }
        return invalid.getInput().indexOf('\0') >= 0
                ? "The name " + name + " holds a zero byte."
                : "The name " + name + " has letters that this locale lacks. " + localeRemedy();
    }

    private static String expandHome(String text, boolean windows) throws BadInputException {
        Matcher tilde = Pattern.compile(windows ? "~()(?=[/\\\\]|$)" : "~([\\w.-]*)(?=/|$)")
                .matcher(text);
        if (!tilde.lookingAt()) {
            return text;
        }
        String rest = text.substring(tilde.end());
        if (!tilde.group(1).isEmpty()) {
            return homeOf(tilde.group(1)).map(home -> home + rest).orElse(text);
        }
        // "--to ~/a" and "--to=~/a" must agree, and a shell goes by HOME.
        String shellHome = Host.current() == Host.WINDOWS ? null : System.getenv("HOME");
        return (shellHome == null || shellHome.isEmpty() ? home().toString() : shellHome) + rest;
    }

    private static Optional<String> homeOf(String user) throws BadInputException {
        if (user.equals(System.getProperty("user.name"))) {
            return Optional.of(home().toString());
        }
        try {
            return new String(Files.readAllBytes(Path.of("/etc/passwd")), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(":", -1))
                    .filter(fields -> fields.length > PASSWD_HOME_FIELD && fields[0].equals(user))
                    .map(fields -> fields[PASSWD_HOME_FIELD])
                    .findFirst();
        } catch (IOException noList) {
            return Optional.empty();
        }
    }

    /** In an ASCII locale, Java puts question marks in the names that it gets from the system. */
    private static boolean isGarbled(String name) {
        return name.indexOf(UNREADABLE) >= 0 || (name.contains("?") && !isUtf8());
    }

    private static BadInputException garbled(String subject) {
        return new BadInputException(subject + " is not written in this locale's encoding. " + localeRemedy());
    }

    private static String localeRemedy() {
        return isUtf8()
                ? "Rename it in UTF-8, or set LC_ALL to the locale that it was named in."
                : "Set a UTF-8 locale, such as LC_ALL=C.UTF-8.";
    }

    private static boolean isUtf8() {
        return "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    }

    private static void requireNoDevice(Path path) throws BadInputException {
        for (Path name : path) {
            if (WINDOWS_DEVICE.matcher(name.toString()).matches()) {
                throw new BadInputException("Windows keeps the name " + name + " for a device. Choose another name.");
            }
        }
    }
}
