package dev.dualcam.develop.calibrate;

import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.calibrate.Measurement.Figure;
import dev.dualcam.develop.calibrate.Measurement.Quantity;
import dev.dualcam.develop.calibrate.UnusablePictureException.Reason;
import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.profile.ColumnStripes;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.profile.LensShading;
import dev.dualcam.develop.sensor.Codes;
import dev.dualcam.media.RawFrame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Measures the lens shading, the dead pixels and the daylight white from a picture of a plain white sheet. Where the
 * columns' offsets are known, it measures their gains too.
 */
final class WhiteSheet {
    private static final String SOURCE = "A picture of a white sheet";
    private static final double LEAST_GREEN_CODES = 40;
    private static final double LEAST_CODES = 10;
    private static final double MOST_CLIPPED_SHARE = 0.005;
    /** Of the cells, as a root mean square. The model fits a lens that loses half its light to about 0.01. */
    private static final double MOST_MISFIT = 0.025;

    private static final double WORST_MISFIT = 0.12;
    /** Beyond this a picture is of something else, whether or not it is also clipped. */
    private static final double SCENE_MISFIT = 0.15;

    private static final double LEAST_FALLOFF = -0.1;
    private static final double MOST_FALLOFF = 1.8;
    private static final double MOST_GRAIN = 0.1;
    private static final double LEAST_STUCK_SHARE = 0.25;
    private static final double STUCK_DEVIATIONS = 6;
    private static final double MOST_OUTLYING_SHARE = 0.005;
    private static final double SHOWN_SHARE = 0.4;

    private final Shot shot;
    private final double black;
    private final ShadingFit fit;

    private WhiteSheet(Shot shot, double black) {
        this.shot = shot;
        this.black = black;
        fit = new ShadingFit(shot, black);
    }

    static Measurement measure(RawFrame frame, Light light, SensorProfile before) throws UnusablePictureException {
        WhiteSheet sheet = new WhiteSheet(Shot.of(frame), before.blackCode().value());
        sheet.check();
        return sheet.measure(light, before);
    }

    private void check() throws UnusablePictureException {
        if (fit.level(Bayer.GREEN) < LEAST_CODES) {
            throw tooDark();
        }
        double[] green = fit.misfits(Bayer.GREEN);
        double misfit = Math.sqrt(ShadingFit.meanSquare(green));
        if (misfit < SCENE_MISFIT && shot.shareOf(Codes.CLIPPED, 255) > MOST_CLIPPED_SHARE) {
            throw new UnusablePictureException(
                    Reason.CLIPPED,
                    "The sheet is clipped: part of it is brighter than the sensor can tell. Move it into the shade.");
        }
        if (misfit < SCENE_MISFIT && fit.level(Bayer.GREEN) < LEAST_GREEN_CODES) {
            throw tooDark();
        }
        if (misfit > MOST_MISFIT || Arrays.stream(green).anyMatch(cell -> Math.abs(cell) > WORST_MISFIT)) {
            throw notFlat();
        }
        if (Math.min(fit.level(Bayer.RED), fit.level(Bayer.BLUE)) < LEAST_CODES) {
            throw Light.notWhite("sheet");
        }
        for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
            if (fit.falloff(channel) < LEAST_FALLOFF
                    || fit.falloff(channel) > MOST_FALLOFF
                    || Math.sqrt(ShadingFit.meanSquare(fit.misfits(channel))) > 2 * MOST_MISFIT) {
                throw notFlat();
            }
        }
    }

    private Measurement measure(Light light, SensorProfile before) throws UnusablePictureException {
        LensShading shading = fit.shading();
        Shot.Values expected = expected(shading);
        SensorProfile after =
                shot.withStuckPixels(before, stuckPixels(expected)).withShading(Fact.measured(shading, SOURCE));
        Shot repaired = shot.repaired(after);
        Shot.Values excess = (x, y) -> repaired.frame().code(x, y) - black - expected.at(x, y);
        Optional<ColumnStripes> stripes = shot.stripes(before);
        if (stripes.isPresent()) {
            List<Double> offsets = stripes.get().offsets();
            after = shot.withStripes(
                    after,
                    offsets,
                    ColumnGains.measure(shot, excess, expected, offsets),
                    "Pictures of a white sheet and with the lens covered");
        }
        if (!shot.frame().monochrome()) {
            double[] white =
                    IntStream.range(0, Bayer.CHANNELS).mapToDouble(fit::level).toArray();
            after = light.learn(after, Light.colourOf(white, "sheet"), SOURCE);
        }
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.of(Quantity.CORNER_LOSS_PERCENT, before, after, WhiteSheet::cornerLossPercent),
                shot.stuckPixelsFigure(before, after)));
        figures.addAll(Light.figures(before, after));
        return new Measurement(
                after,
                figures,
                shot.inGrey(
                        (x, y) -> (shot.frame().code(x, y) - black) / fit.level(Bayer.channel(x, y)) - 1, SHOWN_SHARE),
                shot.inGrey((x, y) -> excess.at(x, y) / expected.at(x, y), SHOWN_SHARE),
                List.of());
    }

    /** The codes above black that the fit gives each pixel. */
    private Shot.Values expected(LensShading shading) {
        double[][] columns = new double[Bayer.CHANNELS][shot.width()];
        double[][] rows = new double[Bayer.CHANNELS][shot.height()];
        IntStream.range(0, Bayer.CHANNELS).forEach(channel -> {
            Arrays.setAll(
                    columns[channel],
                    x -> fit.level(channel) / shading.columnGain(channel, x, shot.width(), shot.height()));
            Arrays.setAll(rows[channel], y -> 1 / shading.rowGain(channel, y, shot.width(), shot.height()));
        });
        return (x, y) -> columns[Bayer.channel(x, y)][x] * rows[Bayer.channel(x, y)][y];
    }

    /** A speck on the sheet darkens several pixels together, and is not taken for a fault of the sensor. */
    private List<Integer> stuckPixels(Shot.Values expected) throws UnusablePictureException {
        Shot.Values share = (x, y) -> (shot.frame().code(x, y) - black) / expected.at(x, y) - 1;
        double grain = shot.deviation(share);
        double limit = Math.max(LEAST_STUCK_SHARE, STUCK_DEVIATIONS * grain);
        BitSet outlying = new BitSet();
        for (int at = 0; at < shot.pixels(); at++) {
            outlying.set(at, Math.abs(share.at(at % shot.width(), at / shot.width())) > limit);
        }
        if (grain > MOST_GRAIN || outlying.cardinality() > MOST_OUTLYING_SHARE * shot.pixels()) {
            throw notFlat();
        }
        return outlying.stream()
                .filter(at -> IntStream.of(-shot.width(), -1, 1, shot.width())
                        .noneMatch(step -> at + step >= 0 && outlying.get(at + step)))
                .boxed()
                .toList();
    }

    private static double cornerLossPercent(SensorProfile profile) {
        return 100 * (1 - Math.exp(-profile.shading().value().greenFalloff()));
    }

    private static UnusablePictureException tooDark() {
        return new UnusablePictureException(
                Reason.TOO_DARK, "The sheet is too dark to measure. Take the picture in more light.");
    }

    private static UnusablePictureException notFlat() {
        return new UnusablePictureException(
                Reason.NOT_FLAT,
                "The picture is not flat: it has marks, shadows or uneven light. Fill the whole view with a plain"
                        + " sheet, close enough to blur, and keep your shadow off it.");
    }
}
