package dev.dualcam.develop.calibrate;

import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.media.Picture;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * What one picture taught.
 *
 * @param profile the one that it started from, with what was measured
 * @param patches where a chart's patches were found, in reading order and fractions of the pictures; otherwise empty
 */
public record Measurement(
        SensorProfile profile, List<Figure> figures, Picture before, Picture after, List<Geometry.Point> patches) {
    /** Something that the profile says, or that follows from it. */
    public enum Quantity {
        BLACK_CODE(1),
        STUCK_PIXELS(0),
        STRIPE_CODES(2),
        CORNER_LOSS_PERCENT(0),
        DAYLIGHT_RED(2),
        DAYLIGHT_BLUE(2),
        COLOUR_ERROR(1);

        private final int decimals;

        Quantity(int decimals) {
            this.decimals = decimals;
        }

        /** With the digits that are worth showing. */
        public String format(double value, Locale locale) {
            return String.format(locale, "%." + decimals + "f", Rounding.to(decimals, value));
        }
    }

    /** A quantity by the profile before the measurement, and after it. */
    public record Figure(Quantity quantity, double before, double after) {
        static Figure of(
                Quantity quantity, SensorProfile before, SensorProfile after, ToDoubleFunction<SensorProfile> value) {
            return new Figure(quantity, value.applyAsDouble(before), value.applyAsDouble(after));
        }
    }
}
