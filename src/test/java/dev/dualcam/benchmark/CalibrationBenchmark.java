package dev.dualcam.benchmark;

import dev.dualcam.benchmark.RealSensorScores.Shot;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.calibrate.Calibration;
import dev.dualcam.develop.calibrate.Light;
import dev.dualcam.develop.testing.ChartScore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Calibrates each real sensor from each of its charts, and scores all its charts with that profile: developed alone,
 * with automatic white balance. The folder is one that {@link RealSensorScores} reads.
 */
public final class CalibrationBenchmark {
    private CalibrationBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            System.err.println("Usage: CalibrationBenchmark FOLDER");
            System.exit(2);
        }
        for (List<Shot> roll : RealSensorScores.read(Path.of(arguments[0]))) {
            List<Shot> charts =
                    roll.stream().filter(shot -> !shot.patches().isEmpty()).toList();
            if (!charts.isEmpty()) {
                System.out.println(
                        "CIEDE2000 of " + charts.stream().map(Shot::name).toList());
                print("The default profile", SensorProfile.DEFAULT, charts);
            }
            for (Shot chart : charts) {
                for (Light light : List.of(Light.OTHER, Light.DAYLIGHT)) {
                    print(
                            "From " + chart.name() + (light == Light.DAYLIGHT ? " as daylight" : ""),
                            calibrate(chart, light),
                            charts);
                }
            }
        }
    }

    private static SensorProfile calibrate(Shot chart, Light light) throws IOException {
        List<Point> marks = Stream.of(0, 5, 18, 23)
                .map(chart.patches()::get)
                .map(centre -> new Point(centre.x, centre.y))
                .toList();
        Calibration.Outcome outcome = new Calibration(Map.of(Calibration.Step.CHART, chart.frame()), marks, light)
                .measure(SensorProfile.DEFAULT, Progress.NONE);
        if (!outcome.refused().isEmpty()) {
            throw outcome.refused().get(Calibration.Step.CHART);
        }
        return outcome.profile();
    }

    private static void print(String name, SensorProfile profile, List<Shot> charts) {
        String scores = charts.stream()
                .map(chart -> ChartScore.of(
                        chart.patchesIn(chart.develop(new SensorEvidence(profile))), ChartScore.published()))
                .map(score -> String.format(Locale.ROOT, "%6.2f", score.difference()))
                .collect(Collectors.joining());
        System.out.printf("  %-46s%s%n", name, scores);
    }
}
