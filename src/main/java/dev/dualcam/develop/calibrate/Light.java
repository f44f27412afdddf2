package dev.dualcam.develop.calibrate;

import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.calibrate.Measurement.Figure;
import dev.dualcam.develop.calibrate.Measurement.Quantity;
import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.profile.Illuminant;
import java.util.List;

/** What lit the sheet or the chart. No picture can tell that, so the owner does. */
public enum Light {
    DAYLIGHT,
    /** Any other light, or one that is not known: it teaches everything but the daylight white. */
    OTHER;

    /** Small sensors give from about 0.25 to 2.5 between a candle and a blue sky. */
    private static final double WIDEST_RATIO = 5;

    SensorProfile learn(SensorProfile profile, Illuminant white, String source) {
        return this == DAYLIGHT ? profile.withDaylight(Fact.measured(white, source + " in daylight")) : profile;
    }

    /** The colour of something that should be white, from its red, green and blue. */
    static Illuminant colourOf(double[] white, String thing) throws UnusablePictureException {
        double red = white[Bayer.RED] / white[Bayer.GREEN];
        double blue = white[Bayer.BLUE] / white[Bayer.GREEN];
        if (!(Math.min(red, blue) > 1 / WIDEST_RATIO && Math.max(red, blue) < WIDEST_RATIO)) {
            throw notWhite(thing);
        }
        return new Illuminant(Rounding.to(4, red), Rounding.to(4, blue));
    }

    static UnusablePictureException notWhite(String thing) {
        return new UnusablePictureException(
                UnusablePictureException.Reason.NOT_WHITE,
                "The " + thing + " or its light is strongly coloured. Take the picture in daylight.");
    }

    /** None if the daylight white is as it was. */
    static List<Figure> figures(SensorProfile before, SensorProfile after) {
        Illuminant from = before.daylight().value();
        Illuminant to = after.daylight().value();
        return from.equals(to)
                ? List.of()
                : List.of(
                        new Figure(Quantity.DAYLIGHT_RED, from.red(), to.red()),
                        new Figure(Quantity.DAYLIGHT_BLUE, from.blue(), to.blue()));
    }
}
