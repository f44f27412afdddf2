package dev.dualcam.sound;

import java.util.Locale;

/** The length of a sound, in words. */
public final class Seconds {
    private static final int MINUTE = 60;
    private static final int HOUR = 3600;

    private Seconds() {}

    /** "0.35 s", "4 min 5 s" or "2 h 30 min". */
    public static String text(double seconds) {
        long whole = Math.round(seconds);
        if (whole >= HOUR) {
            return whole / HOUR + " h " + whole % HOUR / MINUTE + " min";
        }
        return seconds >= MINUTE
                ? whole / MINUTE + " min " + whole % MINUTE + " s"
                : String.format(Locale.ROOT, "%.2f s", seconds);
    }
}
