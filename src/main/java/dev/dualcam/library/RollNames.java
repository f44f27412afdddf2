package dev.dualcam.library;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** A roll is named for the minute of its making, with a full stop in the time, as Windows allows no colon. */
final class RollNames {
    private static final DateTimeFormatter FORM = DateTimeFormatter.ofPattern("uuuu-MM-dd HH.mm", Locale.ROOT);

    private RollNames() {}

    /** The name of the {@code nth} roll of a minute, counting from 1. */
    static String of(LocalDateTime date, Manifest.Origin origin, int nth) {
        String what =
                switch (origin) {
                    case DOWNLOAD -> "";
                    case RECOVERY -> " recovered";
                    case LIVE -> " live";
                };
        return FORM.format(date) + what + (nth == 1 ? "" : " (" + nth + ")");
    }

    static Optional<LocalDateTime> dateOf(String name) {
        try {
            return Optional.of(LocalDateTime.from(FORM.parse(name, new ParsePosition(0))));
        } catch (DateTimeException | IndexOutOfBoundsException renamed) {
            return Optional.empty();
        }
    }
}
