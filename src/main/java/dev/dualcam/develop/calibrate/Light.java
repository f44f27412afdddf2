package dev.dualcam.develop.calibrate;

import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.calibrate.Measurement.Figure;
import dev.dualcam.develop.calibrate.Measurement.Quantity;
import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.profile.Illuminant;
import java.util.List;
import java.util.stream.Stream;

/** What lit the sheet or the chart. No picture can tell that, so the owner does. */
public enum Light {
    DAYLIGHT,
    /** Any other light, or one that is not known: it teaches everything but the daylight white. */
    OTHER;

    /** Small sensors give from about 0.25 to 2.5 between a candle and a blue sky. */
    private static final double WIDEST_RATIO = 5;

    private static final double SAME_LIGHT_DEGREES = 2;
    private static final int MOST_LIGHTS = 6;

    /** Any light joins those that white balance expects, in place of an earlier measurement of it, or of the oldest. */
    SensorProfile learn(SensorProfile profile, Illuminant white, String source) {
        List<Illuminant> lights = Stream.concat(
                        Stream.of(white),
                        profile.lights().value().stream()
                                .filter(known -> known.degreesFrom(white) > SAME_LIGHT_DEGREES))
                .limit(MOST_LIGHTS)
                .toList();
        SensorProfile learnt = profile.withLights(Fact.measured(lights, Shot.ANY_PICTURES));
        return this == DAYLIGHT ? learnt.withDaylight(Fact.measured(white, source + " in daylight")) : learnt;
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
