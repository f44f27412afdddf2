package dev.dualcam.develop.calibrate;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Developer;
import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.develop.Region;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.calibrate.Measurement.Figure;
import dev.dualcam.develop.calibrate.Measurement.Quantity;
import dev.dualcam.develop.calibrate.UnusablePictureException.Reason;
import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.profile.ColourMatrix;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.profile.Illuminant;
import dev.dualcam.develop.sensor.Codes;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Measures the colour matrix and the daylight white from a picture of a ColorChecker. */
final class Chart {
    private static final String SOURCE = "A picture of a ColorChecker";
    /** A patch is read this far from its centre, less the pixels that interpolation and the lens spread. */
    private static final double REACH_PATCHES = 0.33;

    private static final double SPREAD_PIXELS = 2.5;
    private static final int MOST_SAMPLES = 32;
    private static final int MOST_CLIPPED_PATCHES = 3;
    private static final double LEAST_WHITE_CODES = 30;
    private static final double LEAST_LIKENESS = 0.88;
    private static final double FAINT_LIKENESS = 0.75;
    private static final double MOST_UNEVENNESS = 0.2;
    private static final double MOST_ERROR = 7;

    private Chart() {}

    /** {@code marks} are near the chart's four corners, in any order, in pixels of the frame. */
    static Measurement measure(RawFrame frame, List<Point> marks, Light light, SensorProfile before)
            throws UnusablePictureException {
        if (frame.monochrome()) {
            throw new UnusablePictureException(
                    Reason.NO_COLOUR, "This camera sees no colour, so a chart has nothing to teach it.");
        }
        RawFrame repaired = Shot.of(frame).repaired(before).frame();
        ChartGrid grid = new ChartFinder(repaired, before).find(marks);
        double reach = REACH_PATCHES - SPREAD_PIXELS / grid.pitch();
        int samples = (int) Math.max(2, Math.min(MOST_SAMPLES, reach * grid.pitch() + 2));
        List<Patch> patches = Patch.read(repaired, before, grid, Math.max(0, reach), samples);
        Region kept = Region.kept(frame, DevelopSettings.DEFAULT.look());
        List<Point> centres = IntStream.range(0, ChartGrid.PATCHES)
                .mapToObj(patch -> grid.in(patch, 0, 0))
                .map(centre ->
                        new Point((centre.x() - kept.x()) / kept.width(), (centre.y() - kept.y()) / kept.height()))
                .toList();
        check(patches, centres, new Shot(frame), before.blackCode().value());
        MatrixFit fit = new MatrixFit(patches);
        Illuminant white = Light.colourOf(fit.white(), "chart");
        ColourMatrix matrix = fit.best();
        if (fit.error(matrix) > MOST_ERROR || ChartFinder.likeness(patches) < LEAST_LIKENESS) {
            throw new UnusablePictureException(
                    Reason.POOR_FIT,
                    "No matrix gives this picture the chart's colours. Light the chart evenly, with one kind of light,"
                            + " and tilt it away from any glare.");
        }
        SensorProfile after = light.learn(before.withMatrix(Fact.measured(matrix, SOURCE)), white, SOURCE);
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of(
                Quantity.COLOUR_ERROR,
                before,
                after,
                profile -> fit.error(profile.matrix().value())));
        figures.addAll(Light.figures(before, after));
        return new Measurement(after, figures, developed(frame, before), developed(frame, after), centres);
    }

    /** Corners on the sky or in a shadow are wrong corners, unless the whole picture is like that. */
    private static void check(List<Patch> patches, List<Point> centres, Shot shot, double black)
            throws UnusablePictureException {
        double likeness = ChartFinder.likeness(patches);
        long clipped = patches.stream().filter(Patch::clipped).count();
        double brightest = patches.stream()
                .mapToDouble(patch -> patch.light()[Bayer.GREEN])
                .max()
                .orElseThrow();
        boolean inside = centres.stream()
                .allMatch(centre -> Math.min(centre.x(), centre.y()) > 0 && Math.max(centre.x(), centre.y()) < 1);
        if (clipped > MOST_CLIPPED_PATCHES && (likeness > FAINT_LIKENESS || shot.shareOf(Codes.CLIPPED, 255) > 0.5)) {
            throw new UnusablePictureException(
                    Reason.CLIPPED,
                    clipped + " of the chart's patches are clipped: they are brighter than the sensor can tell. Put the"
                            + " chart before a lighter background, so that the camera exposes less.");
        }
        if (brightest < LEAST_WHITE_CODES
                && (likeness > FAINT_LIKENESS || shot.shareOf(0, (int) (black + LEAST_WHITE_CODES)) > 0.95)) {
            throw new UnusablePictureException(
                    Reason.TOO_DARK, "The chart is too dark to measure. Put more light on it.");
        }
        if (!inside
                || likeness < FAINT_LIKENESS
                || clipped > MOST_CLIPPED_PATCHES
                || brightest < LEAST_WHITE_CODES
                || patches.stream().anyMatch(patch -> patch.unevenness() > MOST_UNEVENNESS)) {
            throw new UnusablePictureException(
                    Reason.WRONG_CORNERS,
                    "The 24 patches of a ColorChecker are not between these corners. Mark the four corner patches, and"
                            + " see that none is hidden.");
        }
    }

    private static Picture developed(RawFrame frame, SensorProfile profile) {
        return Developer.develop(frame, Exposure.UNKNOWN, DevelopSettings.DEFAULT, new SensorEvidence(profile));
    }
}
