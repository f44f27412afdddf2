package dev.dualcam.common;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as people type them. One that could be read in two ways, such as 03/04/2001, is refused. */
public final class TypedDates {
    private static final int LONGEST = 80;
    private static final int MONTHS = 12;
    private static final int HALF_DAY_HOURS = 12;

    /** A zone is passed over, since the cameras' dates are all local time. */
    private static final String TIME = "(?:(?:T|,? +(?:at +)?)(?<hour>\\d\\d?)[:.](?<minute>\\d\\d)"
            + "(?:[:.](?<second>\\d\\d)(?:[.,]\\d+)?)? *(?<half>[ap]m)? *(?:Z|[-+]\\d\\d:?\\d\\d)?)?";

    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
    private static final String YEAR = "(?<year>\\d{4})";
    private static final Pattern DAY_FIRST = form(DAY + "[-/. ]+(?<month>\\d\\d?)[-/. ]+" + YEAR);
    private static final Pattern[] FORMS = {
        form(YEAR + "[-/.: ](?<month>\\d\\d?|[a-z]{3,9})[-/.: ]" + DAY),
        form(YEAR + "(?<month>\\d\\d)(?<day>\\d\\d)"),
        form(DAY + "[-/. ]+(?<month>[a-z]{3,9})[-/., ]+" + YEAR),
        form("(?<month>[a-z]{3,9})[. ]+" + DAY + ",? +" + YEAR),
        DAY_FIRST
    };

    private TypedDates() {}

    /** With no time, it is noon. */
    public static Optional<LocalDateTime> parse(String typed) {
        String text = typed.strip();
        for (Pattern form : FORMS) {
            Matcher parts = form.matcher(text);
            if (text.length() <= LONGEST && parts.matches()) {
                try {
                    return day(parts, form.equals(DAY_FIRST)).map(day -> day.atTime(time(parts)));
                } catch (DateTimeException noSuchTime) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    private static Pattern form(String day) {
        return Pattern.compile(day + TIME, Pattern.CASE_INSENSITIVE);
    }

    private static Optional<LocalDate> day(Matcher parts, boolean eitherOrder) {
        int year = number(parts, "year");
        int month = month(parts.group("month"));
        int day = number(parts, "day");
        if (year == 0 || (eitherOrder && day != month && Math.max(day, month) <= MONTHS)) {
            return Optional.empty();
        }
        return Optional.of(
                eitherOrder && month > MONTHS ? LocalDate.of(year, day, month) : LocalDate.of(year, month, day));
    }

    /** Zero for a word that is no month. */
    private static int month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : Arrays.stream(Month.values())
                        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(0);
    }

    private static LocalTime time(Matcher parts) {
        if (parts.group("hour") == null) {
            return LocalTime.NOON;
        }
        int hour = number(parts, "hour");
        String half = parts.group("half");
        if (half != null && hour <= HALF_DAY_HOURS) {
            hour = hour % HALF_DAY_HOURS + (half.equalsIgnoreCase("pm") ? HALF_DAY_HOURS : 0);
        }
        return LocalTime.of(hour, number(parts, "minute"), number(parts, "second"));
    }

    private static int number(Matcher parts, String group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
