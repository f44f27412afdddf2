package dev.dualcam.library;

import dev.dualcam.common.BadInputException;
import java.time.LocalDateTime;
import java.util.Optional;

/**
 * What the user has said of an item.
 *
 * @param caption or empty
 * @param deleted when it went into Recently deleted
 */
public record Marks(boolean favourite, String caption, Optional<LocalDateTime> deleted) {
    /** Even if every character has to be escaped, this fits in one JPEG segment. */
    public static final int LONGEST_CAPTION = 2000;

    public static final Marks NONE = new Marks(false, "", Optional.empty());

    public Marks withFavourite(boolean chosen) {
        return new Marks(chosen, caption, deleted);
    }

    public Marks withCaption(String text) {
        return new Marks(favourite, text, deleted);
    }

    public Marks withDeleted(Optional<LocalDateTime> when) {
        return new Marks(favourite, caption, when);
    }

    /** A favourite on either side, and both captions unless one holds the other or they would be too long. */
    Marks mergedWith(Marks other) {
        String both = other.caption.contains(caption) ? other.caption : caption + "\n" + other.caption;
        boolean keepOwn = caption.contains(other.caption) || both.codePointCount(0, both.length()) > LONGEST_CAPTION;
        return new Marks(favourite || other.favourite, keepOwn ? caption : both, deleted);
    }

    /** The text as it is kept: with plain line ends, and no space around it. */
    public static String tidyCaption(String typed) throws BadInputException {
        String text = typed.replaceAll("\\R", "\n").strip();
        if (text.codePointCount(0, text.length()) > LONGEST_CAPTION) {
            throw new BadInputException("A caption can have at most " + LONGEST_CAPTION + " characters.");
        }
        return text;
    }
}
