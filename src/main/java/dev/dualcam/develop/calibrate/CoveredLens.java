package dev.dualcam.develop.calibrate;

import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.calibrate.Measurement.Figure;
import dev.dualcam.develop.calibrate.Measurement.Quantity;
import dev.dualcam.develop.calibrate.UnusablePictureException.Reason;
import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.profile.ColumnStripes;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Measures the black level, each column's offset and the hot pixels from a picture with no light in it. */
final class CoveredLens {
    private static final String SOURCE = "A picture with the lens covered";
    /** Three times the nominal black level. */
    private static final int HIGHEST_BLACK = 48;

    private static final double MOST_SHARE_AT_FLOOR = 0.2;
    /** A warm sensor's own current makes it a little uneven. */
    private static final double MOST_UNEVEN_CODES = 4;

    private static final double MOST_COLOUR_CODES = 1;
    private static final double LEAST_STUCK_CODES = 8;
    private static final double STUCK_DEVIATIONS = 6;
    private static final double MOST_STUCK_SHARE = 0.02;
    private static final double SHOWN_CODES = 16;

    private final Shot shot;
    private final double[] columns;
    private final double black;

    private CoveredLens(Shot shot) {
        this.shot = shot;
        columns = IntStream.range(0, shot.width()).mapToDouble(this::columnMean).toArray();
        black = Arrays.stream(columns).average().orElseThrow();
    }

    static Measurement measure(RawFrame frame, SensorProfile before) throws UnusablePictureException {
        return new CoveredLens(Shot.of(frame)).measure(before);
    }

    private Measurement measure(SensorProfile before) throws UnusablePictureException {
        double noise = shot.deviation(this::fromColumn);
        double limit = Math.max(LEAST_STUCK_CODES, STUCK_DEVIATIONS * noise);
        List<Integer> stuck = IntStream.range(0, shot.pixels())
                .filter(at -> Math.abs(fromColumn(at % shot.width(), at / shot.width())) > limit)
                .limit((long) (MOST_STUCK_SHARE * shot.pixels()) + 1)
                .boxed()
                .toList();
        if (showsLight(noise) || stuck.size() > MOST_STUCK_SHARE * shot.pixels()) {
            throw new UnusablePictureException(
                    Reason.NOT_DARK,
                    "The picture is not dark: light reached the sensor. Cover the lens with something that no light"
                            + " gets through, such as foil. A finger lets red light in.");
        }
        if (shot.shareOf(0, 1) > MOST_SHARE_AT_FLOOR) {
            throw new UnusablePictureException(
                    Reason.CLIPPED,
                    "The picture's black is clipped at the lowest code, so its level cannot be measured. Leave this"
                            + " step out.");
        }
        List<Double> offsets = Arrays.stream(columns)
                .mapToObj(mean -> Rounding.to(2, mean - black))
                .toList();
        List<Double> gainErrors =
                shot.stripes(before).map(ColumnStripes::gainErrors).orElse(Collections.nCopies(shot.width(), 0.0));
        SensorProfile after = shot.withStripes(shot.withStuckPixels(before, stuck), offsets, gainErrors, SOURCE)
                .withBlackCode(Fact.measured(Rounding.to(2, black), SOURCE));
        RawFrame repaired = shot.repaired(after).frame();
        return new Measurement(
                after,
                List.of(
                        Figure.of(
                                Quantity.BLACK_CODE,
                                before,
                                after,
                                profile -> profile.blackCode().value()),
                        shot.stuckPixelsFigure(before, after),
                        Figure.of(Quantity.STRIPE_CODES, before, after, this::stripeCodes)),
                shot.inGrey(
                        (x, y) -> shot.frame().code(x, y) - before.blackCode().value(), SHOWN_CODES),
                shot.inGrey((x, y) -> repaired.code(x, y) - columns[x], SHOWN_CODES),
                List.of());
    }

    /** Light raises the level, or makes it uneven, or gives it a colour. */
    private boolean showsLight(double noise) {
        Cells cells = new Cells(shot);
        DoubleSummaryStatistics green = IntStream.range(0, Cells.COUNT)
                .mapToDouble(cell -> cells.mean(Bayer.GREEN, cell))
                .summaryStatistics();
        double stripes = shot.deviation((x, y) -> columns[x] - columns[x < 2 ? x + 2 : x - 2]);
        return black > HIGHEST_BLACK
                || green.getMax() - green.getMin() > MOST_UNEVEN_CODES + stripes + noise
                || Math.max(colourCodes(0), colourCodes(1)) > MOST_COLOUR_CODES + noise / 4;
    }

    /** How far the two colours of the even or the odd columns differ. Stripes shift both alike. */
    private double colourCodes(int firstColumn) {
        int[][] counts = new int[2][256];
        for (int y = 0; y < shot.height(); y++) {
            for (int x = firstColumn; x < shot.width(); x += 2) {
                counts[y & 1][shot.frame().code(x, y)]++;
            }
        }
        return Math.abs(Cells.trimmedMean(counts[0]) - Cells.trimmedMean(counts[1]));
    }

    private double columnMean(int x) {
        int[] counts = new int[256];
        for (int y = 0; y < shot.height(); y++) {
            counts[shot.frame().code(x, y)]++;
        }
        return Cells.trimmedMean(counts);
    }

    private double fromColumn(int x, int y) {
        return shot.frame().code(x, y) - columns[x];
    }

    private double stripeCodes(SensorProfile profile) {
        return Math.sqrt(shot.stripes(profile).stream()
                .flatMap(stripes -> stripes.offsets().stream())
                .mapToDouble(offset -> offset * offset)
                .average()
                .orElse(0));
    }
}
