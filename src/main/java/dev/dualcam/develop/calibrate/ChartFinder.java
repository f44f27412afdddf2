package dev.dualcam.develop.calibrate;

import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.calibrate.UnusablePictureException.Reason;
import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.media.RawFrame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds a chart's patches from four rough marks. They may come in any order, and lie on the corner patches or on the
 * corners of the card; the chart may be turned or mirrored. Each reading of the marks is tried, and the likeliest are
 * moved until every patch looks plain.
 */
final class ChartFinder {
    /** How far a mark may lie outside its patch's centre, in patches. */
    private static final List<Double> MARGINS = List.of(0.0, 0.25, 0.5, 0.75, 1.0);

    private static final int REFINED_GUESSES = 4;
    /** Nearly to a patch's edge, so that a grid that is off its centres touches the black between the patches. */
    private static final double SEARCH_REACH = 0.33;

    private static final int SEARCH_SAMPLES = 4;
    private static final double LEAST_PITCH_PIXELS = 7;

    private final RawFrame frame;
    private final SensorProfile profile;

    ChartFinder(RawFrame frame, SensorProfile profile) {
        this.frame = frame;
        this.profile = profile;
    }

    /** The marks are in pixels. The result is only the likeliest place: whether a chart is there is for the caller. */
    ChartGrid find(List<Point> marks) throws UnusablePictureException {
        List<Point> around = inOrderAround(marks);
        ChartGrid outline = ChartGrid.of(around);
        if (!outline.isConvex()) {
            throw new UnusablePictureException(
                    Reason.WRONG_CORNERS, "The four corners do not outline a chart. Mark each of its corners once.");
        }
        List<ChartGrid> guesses = guesses(around);
        if (guesses.isEmpty()) {
            throw new UnusablePictureException(
                    Reason.TOO_SMALL,
                    "The chart is too small in the picture to measure. Move closer, so that it fills about half the"
                            + " width.");
        }
        return best(best(guesses, REFINED_GUESSES).stream().map(this::refined).toList(), 1)
                .get(0);
    }

    /** How well the patches follow the chart's own, from -1 to 1, whatever the light and the exposure. */
    static double likeness(List<Patch> patches) {
        return IntStream.range(0, Bayer.CHANNELS)
                .mapToDouble(channel -> correlation(
                        patches.stream()
                                .mapToDouble(patch -> Math.sqrt(patch.light()[channel]))
                                .toArray(),
                        IntStream.range(0, ChartGrid.PATCHES)
                                .mapToDouble(patch -> Math.sqrt(ColorChecker.light(patch)[channel]))
                                .toArray()))
                .average()
                .orElseThrow();
    }

    static double unevenness(List<Patch> patches) {
        return patches.stream().mapToDouble(Patch::unevenness).average().orElseThrow();
    }

    private static List<ChartGrid> guesses(List<Point> around) {
        List<ChartGrid> guesses = new ArrayList<>();
        for (int first = 0; first < 4; first++) {
            for (int direction : new int[] {1, -1}) {
                int start = first;
                List<Point> corners = IntStream.range(0, 4)
                        .mapToObj(step -> around.get(Math.floorMod(start + direction * step, 4)))
                        .toList();
                MARGINS.forEach(margin -> guesses.add(ChartGrid.inside(corners, margin)));
            }
        }
        guesses.removeIf(grid -> grid.pitch() < LEAST_PITCH_PIXELS);
        return guesses;
    }

    private List<ChartGrid> best(List<ChartGrid> grids, int count) {
        double[] costs = grids.stream().mapToDouble(this::cost).toArray();
        return IntStream.range(0, costs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> costs[at]))
                .limit(count)
                .map(grids::get)
                .toList();
    }

    private ChartGrid refined(ChartGrid guess) {
        double pitch = guess.pitch();
        return new ChartGrid(
                Descent.minimise(corners -> cost(new ChartGrid(corners)), guess.corners(), pitch / 4, pitch / 40));
    }

    private double cost(ChartGrid grid) {
        if (!grid.isConvex()) {
            return Double.POSITIVE_INFINITY;
        }
        List<Patch> patches = Patch.read(frame, profile, grid, SEARCH_REACH, SEARCH_SAMPLES);
        return unevenness(patches) - likeness(patches);
    }

    private static List<Point> inOrderAround(List<Point> marks) {
        double x = marks.stream().mapToDouble(Point::x).average().orElseThrow();
        double y = marks.stream().mapToDouble(Point::y).average().orElseThrow();
        return marks.stream()
                .sorted(Comparator.comparingDouble(mark -> Math.atan2(mark.y() - y, mark.x() - x)))
                .toList();
    }

    private static double correlation(double[] one, double[] other) {
        double oneMean = Arrays.stream(one).average().orElseThrow();
        double otherMean = Arrays.stream(other).average().orElseThrow();
        double together = 0;
        double oneSpread = 0;
        double otherSpread = 0;
        for (int at = 0; at < one.length; at++) {
            together += (one[at] - oneMean) * (other[at] - otherMean);
            oneSpread += (one[at] - oneMean) * (one[at] - oneMean);
            otherSpread += (other[at] - otherMean) * (other[at] - otherMean);
        }
        return oneSpread == 0 ? 0 : together / Math.sqrt(oneSpread * otherSpread);
    }
}
