package dev.dualcam.cli.calibrate;

import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.develop.calibrate.Calibration;
import dev.dualcam.develop.calibrate.Calibration.Step;
import dev.dualcam.develop.calibrate.Light;
import dev.dualcam.media.RawFrame;
import dev.dualcam.service.calibrate.SourcePicture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code calibrate} that name its pictures. */
final class PictureOptions {
    @Option(
            names = "--covered",
            paramLabel = "PICTURE",
            description = "Taken with the lens covered: for the black level, stripes and hot pixels.")
    private @Nullable Path covered;

    @Option(
            names = "--white",
            paramLabel = "PICTURE",
            description = "Of a white sheet that fills the view: for dark corners and dead pixels.")
    private @Nullable Path white;

    @Option(names = "--chart", paramLabel = "PICTURE", description = "Of a ColorChecker: for the colour matrix.")
    private @Nullable Path chart;

    @Option(
            names = "--corners",
            arity = "1..8",
            paramLabel = "X,Y X,Y X,Y X,Y",
            hideParamSyntax = true,
            description = "The chart's four corners, or its corner patches, in pixels and in any order.")
    private List<String> corners = new ArrayList<>();

    @Option(names = "--daylight", description = "The sheet and the chart were in daylight, so learn its colour.")
    private boolean daylight;

    void check(Subcommand command) {
        if ((chart == null) != corners.isEmpty()) {
            throw command.wrongCall("--chart and --corners go together, as in --chart 0003.jpg --corners 60,70 290,72"
                    + " 288,215 58,212.");
        }
        List<String> numbers = numbers();
        if (chart != null
                && (numbers.size() != 2 * Calibration.MARKS
                        || !numbers.stream().allMatch(number -> number.matches("\\d{1,6}(\\.\\d+)?")))) {
            throw command.wrongCall("--corners takes four points, each as X,Y in pixels from the top left.");
        }
        if (daylight && white == null && chart == null) {
            throw command.wrongCall("--daylight goes with --white or --chart.");
        }
    }

    boolean any() {
        return Arrays.stream(Step.values()).anyMatch(step -> file(step) != null);
    }

    @Nullable
    Path file(Step step) {
        return switch (step) {
            case COVERED_LENS -> covered;
            case WHITE_SHEET -> white;
            case CHART -> chart;
        };
    }

    Map<Step, SourcePicture> read() throws IOException {
        Map<Step, SourcePicture> sources = new EnumMap<>(Step.class);
        for (Step step : Step.values()) {
            Path file = file(step);
            if (file != null) {
                sources.put(step, SourcePicture.read(file));
            }
        }
        return sources;
    }

    Calibration calibration(Map<Step, SourcePicture> sources) {
        Map<Step, RawFrame> frames = new EnumMap<>(Step.class);
        sources.forEach((step, source) -> frames.put(step, source.frame()));
        SourcePicture marked = sources.get(Step.CHART);
        List<Point> marks = marked == null
                ? List.of()
                : points().stream().map(marked::inFrame).toList();
        return new Calibration(frames, marks, daylight ? Light.DAYLIGHT : Light.OTHER);
    }

    private List<Point> points() {
        double[] values = numbers().stream().mapToDouble(Double::parseDouble).toArray();
        return IntStream.range(0, Calibration.MARKS)
                .mapToObj(mark -> new Point(values[2 * mark], values[2 * mark + 1]))
                .toList();
    }

    private List<String> numbers() {
        return Arrays.stream(String.join(" ", corners).split("[\\s,;:()\\[\\]]+", -1))
                .filter(number -> !number.isEmpty())
                .toList();
    }
}
