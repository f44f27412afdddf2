package dev.dualcam.benchmark;

import dev.dualcam.develop.testing.VideoTrial;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Grain, fidelity, stripes and trails of live video, on each folder of photographs that is given. */
public final class LiveQualityBenchmark {
    private static final double SLOW_PAN = 0.3;
    private static final double DARK_CARD = 0.2;

    private LiveQualityBenchmark() {}

    public static void main(String[] folders) throws IOException {
        for (String folder : folders) {
            List<Picture> pictures = QualityBenchmark.read(Path.of(folder));
            List<Map<String, Double>> figures = IntStream.range(0, pictures.size())
                    .parallel()
                    .mapToObj(at -> measure(new VideoTrial(pictures.get(at), 100 + at)))
                    .toList();
            System.out.printf(
                    "%s: %d pictures%n%-44s %8s %8s %8s%n", folder, pictures.size(), "", "mean", "least", "most");
            for (String name : figures.get(0).keySet()) {
                DoubleSummaryStatistics all =
                        figures.stream().mapToDouble(each -> each.get(name)).summaryStatistics();
                System.out.printf(
                        Locale.ROOT, "%-44s %8.2f %8.2f %8.2f%n", name, all.getAverage(), all.getMin(), all.getMax());
            }
        }
    }

    private static Map<String, Double> measure(VideoTrial trial) {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (double speed : List.of(0.0, SLOW_PAN)) {
            String scene = speed == 0 ? "Still" : "Slow pan";
            VideoTrial.Score plain = trial.pan(speed, VideoTrial.plain());
            VideoTrial.Score cleaned = trial.pan(speed, VideoTrial.cleaned());
            figures.put(scene + ", no noise reduction: grain", plain.grain());
            figures.put(scene + ", no noise reduction: dB", plain.decibels());
            figures.put(scene + ": grain", cleaned.grain());
            figures.put(scene + ": dB", cleaned.decibels());
        }
        figures.put("Stripes left, %", 100 * trial.stripesLeft());
        figures.put("Dark card left in the next frame, %", 100 * trial.trail(DARK_CARD));
        return figures;
    }
}
