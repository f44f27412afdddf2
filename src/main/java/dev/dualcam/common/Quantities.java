package dev.dualcam.common;

import java.time.Duration;
import java.util.Locale;

/** Counts and sizes in words. */
public final class Quantities {
    private static final long KIB = 1024;
    private static final long MIB = KIB * KIB;

    private Quantities() {}

    /** "1 picture", "12 pictures". */
    public static String count(long count, String noun) {
        return count(count, noun, noun + "s");
    }

    public static String count(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    /** "40 s", or "3 min" from a minute and a half up. */
    public static String time(Duration time) {
        long seconds = (time.toMillis() + 999) / 1000;
        return seconds < 90 ? seconds + " s" : (seconds + 30) / 60 + " min";
    }

    /** "1:05". */
    public static String minutesAndSeconds(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }

    public static String bytes(long bytes) {
        if (bytes < KIB) {
            return count(bytes, "byte");
        }
        if (bytes < MIB) {
            return Math.round((double) bytes / KIB) + " KiB";
        }
        return bytes % MIB == 0 ? bytes / MIB + " MiB" : String.format(Locale.ROOT, "%.1f MiB", (double) bytes / MIB);
    }
}
