package dev.dualcam.library;

import dev.dualcam.common.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names of rolls. A title may be any text; its folder gets the nearest name that every system allows. */
public final class RollNames {
    public static final int LONGEST_TITLE = 100;

    /** The time has a full stop, as Windows allows no colon. */
    private static final DateTimeFormatter FORM = DateTimeFormatter.ofPattern("uuuu-MM-dd HH.mm", Locale.ROOT);

    /** File systems allow 255 bytes; this leaves room for a suffix. */
    private static final int LONGEST_FOLDER_BYTES = 200;

    private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+");
    private static final Pattern ILLEGAL = Pattern.compile("[<>:\"/\\\\|?*\\p{Cf}\\p{Cs}]");
    private static final Pattern HIDING_OR_DROPPED = Pattern.compile("^[. ]+|[. ]+$");
    private static final Pattern WINDOWS_DEVICE =
            Pattern.compile("(?i)^(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[\\d¹²³])(?= *(\\.|$))");
    private static final Pattern COPY_NUMBER = Pattern.compile(" \\(\\d+\\)$");

    /** As a roll's name, each of these would change what the folder around it is taken for. */
    private static final Set<String> RESERVED =
            Set.of("", Roll.RECENTLY_DELETED.toLowerCase(Locale.ROOT), Roll.MANIFEST, RollEntry.RAW_FOLDER);

    private RollNames() {}

    /** Why this cannot be a roll's title, if it cannot. */
    public static Optional<String> problem(String typed) {
        String title = tidy(typed);
        if (title.isEmpty()) {
            return Optional.of("Type a name for the roll.");
        }
        return title.codePointCount(0, title.length()) > LONGEST_TITLE
                ? Optional.of("A roll's name can have at most " + LONGEST_TITLE + " characters.")
                : Optional.empty();
    }

    /** The text on one line, without space around it. */
    public static String title(String typed) throws BadInputException {
        Optional<String> problem = problem(typed);
        if (problem.isPresent()) {
            throw new BadInputException(problem.get());
        }
        return tidy(typed);
    }

    /** The folder's name for a roll that has no title. */
    static String of(LocalDateTime date, Manifest.Origin origin) {
        return FORM.format(date)
                + switch (origin) {
                    case DOWNLOAD -> "";
                    case RECOVERY -> " recovered";
                    case LIVE -> " live";
                };
    }

    static Optional<LocalDateTime> dateOf(String name) {
        try {
            return Optional.of(LocalDateTime.from(FORM.parse(name, new ParsePosition(0))));
        } catch (DateTimeException | IndexOutOfBoundsException renamed) {
            return Optional.empty();
        }
    }

    /** The name of the folder for a title, in {@code parent}. */
    static String folderName(Path parent, String title) {
        String name = legal(title);
        try {
            return String.valueOf(parent.resolve(name).getFileName());
        } catch (InvalidPathException notInThisLocale) {
            return ascii(name);
        }
    }

    /** False once the folder has been given another name from outside. */
    static boolean isFolderOf(String title, String folderName) {
        String actual = Normalizer.normalize(folderName, Normalizer.Form.NFC);
        String first = COPY_NUMBER.matcher(actual).replaceFirst("");
        String name = legal(title);
        return name.equals(actual)
                || name.equals(first)
                || ascii(name).equals(actual)
                || ascii(name).equals(first);
    }

    /** Moves a folder into {@code parent}, adding " (2)" and so on if the name is taken. */
    static Path moveToFreeName(Path folder, Path parent, String name) throws IOException {
        Set<String> names = FolderStamp.list(parent).stream()
                .filter(other -> !other.equals(folder))
                .map(other -> folded(String.valueOf(other.getFileName())))
                .collect(Collectors.toSet());
        for (int nth = 1; ; nth++) {
            Path target = parent.resolve(nth == 1 ? name : name + " (" + nth + ")");
            if (names.contains(folded(String.valueOf(target.getFileName())))) {
                continue;
            }
            try {
                if (!target.toString().equals(folder.toString())) {
                    RollMoves.move(folder, target);
                }
                return target;
            } catch (FileAlreadyExistsException taken) {
                // The next number may be free.
            }
        }
    }

    /** Names that fold alike are one name on Windows and macOS, where a library may be copied to. */
    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toUpperCase(Locale.ROOT);
    }

    private static String tidy(String typed) {
        return BREAKS.matcher(typed).replaceAll(" ").strip();
    }

    private static String legal(String title) {
        String name = ILLEGAL.matcher(Normalizer.normalize(tidy(title), Normalizer.Form.NFC))
                .replaceAll("_");
        while (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_FOLDER_BYTES) {
            name = name.substring(0, name.offsetByCodePoints(name.length(), -1));
        }
        name = WINDOWS_DEVICE
                .matcher(HIDING_OR_DROPPED.matcher(name).replaceAll(""))
                .replaceFirst("$1_");
        return RollSearch.isSystemFolder(name) || RESERVED.contains(name.toLowerCase(Locale.ROOT)) ? name + "_" : name;
    }

    private static String ascii(String name) {
        return name.replaceAll("[^ -~]", "_");
    }
}
