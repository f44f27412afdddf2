package dev.dualcam.service.settings;

import dev.dualcam.common.BadInputException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How developed files are named, such as <code>{date} pen {number}</code>. Every name that it gives is one plain file
 * name, legal on Windows, macOS and Linux, and different for each number.
 */
public final class FileNamePattern {
    public static final int LONGEST = 60;
    public static final FileNamePattern DEFAULT = new FileNamePattern("{number}");

    private static final Pattern FIELD = Pattern.compile("\\{(number|date|time)}");
    private static final Pattern ILLEGAL = Pattern.compile("[<>:\"/\\\\|?*\\p{Cc}\\p{Cf}\\p{Cs}]");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *\\..*");
    private static final int NUMBER_DIGITS = 4;
    /** File systems allow 255 bytes; this leaves room for the fields, a suffix and an extension. */
    private static final int LONGEST_BYTES = 180;

    private final String text;

    private FileNamePattern(String text) {
        this.text = text;
    }

    public static FileNamePattern parse(String typed) throws BadInputException {
        String text = typed.strip();
        if (text.length() > LONGEST || text.getBytes(StandardCharsets.UTF_8).length > LONGEST_BYTES) {
            throw new BadInputException("A file name pattern can have at most " + LONGEST + " characters.");
        }
        if (ILLEGAL.matcher(text).find()) {
            throw new BadInputException("File names cannot hold < > : \" / \\ | ? * or control characters.");
        }
        if (text.indexOf('\uFFFD') >= 0) {
            throw new BadInputException("The file name pattern holds a letter that could not be read. Type it again.");
        }
        String literal = FIELD.matcher(text).replaceAll("");
        if (literal.contains("{") || literal.contains("}")) {
            throw new BadInputException("The fields of a file name are {number}, {date} and {time}.");
        }
        if (!text.contains("{number}")) {
            throw new BadInputException("Put {number} in the file name, so that each picture gets its own.");
        }
        if (text.startsWith(".") || WINDOWS_DEVICE.matcher(text).matches()) {
            throw new BadInputException("File names cannot start with a dot, or with a device name such as CON.");
        }
        return new FileNamePattern(text);
    }

    /** The name, without suffix or extension, of the item with this number in a roll of this date. */
    public String expand(int number, LocalDateTime date) {
        return FIELD.matcher(text).replaceAll(field -> switch (field.group(1)) {
            case "number" -> padded(number, NUMBER_DIGITS);
            case "date" -> date.toLocalDate().toString();
            default -> padded(date.getHour(), 2) + "." + padded(date.getMinute(), 2);
        });
    }

    private static String padded(int value, int digits) {
        String plain = Integer.toString(value);
        return "0".repeat(Math.max(0, digits - plain.length())) + plain;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileNamePattern pattern && text.equals(pattern.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
