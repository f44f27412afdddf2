package dev.dualcam.ui.develop;

import static dev.dualcam.ui.develop.DevelopViewModel.TEXTS;

import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** A whole number among a picture's settings, as a slider needs to know it. */
record Dial(
        String id,
        Range range,
        ToIntFunction<DevelopSettings> read,
        BiFunction<DevelopSettings, Integer, DevelopSettings> write,
        IntFunction<String> describe) {
    record Range(int least, int most, int standard, int keyStep) {}

    private static final int MOST_TENTHS = (int) (10 * Geometry.MOST_DEGREES);

    /** In tenths of a degree. */
    static final Dial STRAIGHTEN = new Dial(
            "straighten",
            new Range(-MOST_TENTHS, MOST_TENTHS, 0, 2),
            settings -> (int) Math.round(10 * settings.geometry().shownDegrees()),
            (settings, tenths) -> settings.withGeometry(settings.geometry().withShownDegrees(tenths / 10.0)),
            tenths -> TEXTS.get("degrees", signed("%.1f", tenths / 10.0)));

    static Dial of(Adjustment adjustment) {
        int keyStep = adjustment == Adjustment.EXPOSURE_THIRDS ? 1 : 5;
        return new Dial(
                adjustment.name().toLowerCase(Locale.ROOT),
                new Range(adjustment.least(), adjustment.most(), adjustment.standard(), keyStep),
                settings -> settings.get(adjustment),
                (settings, value) -> settings.with(adjustment, value),
                value -> switch (adjustment) {
                    case EXPOSURE_THIRDS -> TEXTS.get("stops", signed("%.1f", value / 3.0));
                    case WARMTH, TINT -> signed("%.0f", value);
                    default -> TEXTS.get("percent", value);
                });
    }

    private static String signed(String format, double value) {
        return (value > 0 ? "+" : "") + String.format(Locale.getDefault(), format, value);
    }
}
