package dev.dualcam.benchmark;

import dev.dualcam.common.BadInputException;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Developer;
import dev.dualcam.develop.Look;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.testing.Quality;
import dev.dualcam.develop.testing.Trial;
import dev.dualcam.emulator.sensor.Photograph;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scores colour on folders of real raw pictures with an index, and the demosaics and the whole pipeline on folders of
 * PNG or JPEG pictures; with no folder, on the project's own.
 */
public final class QualityBenchmark {
    private QualityBenchmark() {}

    public static void main(String[] folders) throws IOException {
        if (folders.length == 0) {
            report(
                    "The project's photographs",
                    Arrays.stream(Photograph.values()).map(Photograph::picture).toList());
        }
        for (String folder : folders) {
            if (Files.exists(Path.of(folder, RealSensorScores.INDEX))) {
                RealSensorScores.report(Path.of(folder));
            } else {
                report(folder, read(Path.of(folder)));
            }
        }
    }

    static List<Picture> read(Path folder) throws IOException {
        List<Picture> pictures = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                if (ImageFormat.ofFileName(file.toString())
                        .filter(format -> format != ImageFormat.DNG)
                        .isPresent()) {
                    pictures.add(ImageDecoder.read(file));
                }
            }
        }
        if (pictures.isEmpty()) {
            throw new BadInputException(folder + " holds no PNG, JPEG or TIFF pictures.");
        }
        return pictures;
    }

    private static void report(String title, List<Picture> pictures) {
        System.out.printf(Locale.ROOT, "%s: %d pictures, mean CPSNR in dB%n", title, pictures.size());
        System.out.printf(
                Locale.ROOT,
                "Demosaic alone: stills %.2f, fast %.2f%n",
                demosaic(pictures, false),
                demosaic(pictures, true));
        System.out.printf(
                "%-36s %8s %8s %8s %10s%n",
                "End to end, after a colour fit", "bilinear", "single", "in roll", "least gain");
        List<Picture> scenes = pictures.stream()
                .map(picture -> Quality.scene(picture, Trial.WIDTH, Trial.HEIGHT))
                .toList();
        Trial.all().forEach(trial -> endToEnd(trial, scenes));
    }

    private static double demosaic(List<Picture> pictures, boolean fast) {
        DevelopSettings settings = DevelopSettings.DEFAULT.withLook(Look.NONE).withFast(fast);
        return pictures.stream()
                .mapToDouble(picture ->
                        Quality.cpsnr(Developer.develop(Quality.mosaic(picture), Exposure.UNKNOWN, settings), picture))
                .average()
                .orElseThrow();
    }

    private static void endToEnd(Trial trial, List<Picture> scenes) {
        List<RawFrame> frames = IntStream.range(0, scenes.size())
                .mapToObj(at -> trial.capture(scenes.get(at), at))
                .toList();
        SensorEvidence roll = SensorEvidence.of(frames);
        double baselines = 0;
        double singles = 0;
        double inRoll = 0;
        double leastGain = Double.MAX_VALUE;
        for (int at = 0; at < frames.size(); at++) {
            double baseline = Quality.cpsnrAfterColourFit(trial.baseline(frames.get(at)), scenes.get(at));
            double single = score(frames.get(at), scenes.get(at), new SensorEvidence());
            baselines += baseline;
            singles += single;
            inRoll += score(frames.get(at), scenes.get(at), roll);
            leastGain = Math.min(leastGain, single - baseline);
        }
        int count = frames.size();
        System.out.printf(
                Locale.ROOT,
                "%-36s %8.2f %8.2f %8.2f %10.2f%n",
                trial,
                baselines / count,
                singles / count,
                inRoll / count,
                leastGain);
    }

    private static double score(RawFrame frame, Picture scene, SensorEvidence evidence) {
        return Quality.cpsnrAfterColourFit(
                Developer.develop(frame, Exposure.UNKNOWN, DevelopSettings.DEFAULT, evidence), scene);
    }
}
