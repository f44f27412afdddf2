package dev.dualcam.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Developer;
import dev.dualcam.develop.LiveDeveloper;
import dev.dualcam.develop.Look;
import dev.dualcam.develop.RawRecipe;
import dev.dualcam.develop.Region;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.profile.Illuminant;
import dev.dualcam.develop.testing.ChartScore;
import dev.dualcam.format.image.PgmReader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The quality benchmark's scores for raw pictures whose light was measured. A folder's index.json lists each PGM
 * {@code file} with its {@code sensor} and {@code illuminant}, and for a ColorChecker the centres of its {@code patches}
 * and their {@code patchRadius}. One sensor's files in one subfolder are a roll.
 */
final class RealSensorScores {
    static final String INDEX = "index.json";

    /** Red and blue gains that make each sensor into another, to show that the white balance needs none of them. */
    private static final double[][] OTHER_GAINS = {{0.8, 0.8}, {1, 0.8}, {0.8, 1}};

    private static final int BLACK_CODE = 16;
    private static final int CLIPPED_CODE = 251;

    record Shot(String name, RawFrame frame, Illuminant light, List<Point> patches, int patchRadius) {
        double degreesOff(SensorEvidence evidence) {
            RawRecipe found = Developer.recipe(frame, DevelopSettings.DEFAULT, evidence);
            return light.degreesFrom(new Illuminant(1 / found.redGain(), 1 / found.blueGain()));
        }

        List<double[]> patchesIn(Picture developed) {
            Region kept = Region.kept(frame, Look.NATURAL);
            List<Point> centres = patches.stream()
                    .map(centre -> new Point(centre.x - kept.x(), centre.y - kept.y()))
                    .toList();
            return ChartScore.patches(developed, centres, patchRadius);
        }

        Picture develop(SensorEvidence evidence) {
            return Developer.develop(frame, Exposure.UNKNOWN, DevelopSettings.DEFAULT, evidence);
        }

        /** Clipped pixels stay clipped. */
        Shot withGains(double red, double blue) {
            RawFrame scaled = frame.copy();
            for (int y = 0; y < frame.height(); y++) {
                for (int x = 1 - y % 2; x < frame.width(); x += 2) {
                    int code = frame.code(x, y);
                    double signal = (code - BLACK_CODE) * (y % 2 == 0 ? red : blue);
                    scaled.codes()[y * frame.width() + x] =
                            (byte) (code >= CLIPPED_CODE ? code : BLACK_CODE + Math.round(signal));
                }
            }
            return new Shot(name, scaled, new Illuminant(light.red() * red, light.blue() * blue), patches, patchRadius);
        }
    }

    /** The scores of one way to develop. */
    private static final class Totals {
        private final DoubleSummaryStatistics degrees = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics differences = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics chromas = new DoubleSummaryStatistics();

        /** Returns the picture's own columns. */
        String add(Shot shot, SensorEvidence evidence) {
            double off = shot.degreesOff(evidence);
            degrees.accept(off);
            if (shot.patches.isEmpty()) {
                return String.format(Locale.ROOT, "%7.1f %16s", off, "");
            }
            ChartScore score = ChartScore.of(shot.patchesIn(shot.develop(evidence)), ChartScore.published());
            differences.accept(score.difference());
            chromas.accept(score.chroma());
            return String.format(Locale.ROOT, "%7.1f %9.1f %6.2f", off, score.difference(), score.chroma());
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%d pictures %.2f degrees, worst %.1f; %d charts %.2f CIEDE2000, chroma %.2f",
                    degrees.getCount(),
                    degrees.getAverage(),
                    degrees.getMax(),
                    differences.getCount(),
                    differences.getAverage(),
                    chromas.getAverage());
        }
    }

    private RealSensorScores() {}

    static void report(Path folder) throws IOException {
        List<List<Shot>> rolls = read(folder);
        Totals inRolls = new Totals();
        Totals alone = new Totals();
        DoubleSummaryStatistics live = new DoubleSummaryStatistics();
        String columns = "degrees CIEDE2000 chroma";
        System.out.printf("%-28s %-26s %s%n%-28s %-26s %s%n", folder, "In its roll", "Alone", "", columns, columns);
        for (List<Shot> roll : rolls) {
            SensorEvidence evidence = evidence(roll);
            for (Shot shot : roll) {
                System.out.printf(
                        "%-28s %-26s %s%n",
                        shot.name, inRolls.add(shot, evidence), alone.add(shot, new SensorEvidence()));
                if (!shot.patches.isEmpty()) {
                    live.accept(liveDifference(shot));
                }
            }
        }
        System.out.println("In rolls: " + inRolls);
        System.out.println("Alone:    " + alone);
        System.out.printf(
                Locale.ROOT, "Live charts from stills: %.2f CIEDE2000, worst %.2f%n", live.getAverage(), live.getMax());
        for (double[] gains : OTHER_GAINS) {
            reportWithGains(rolls, gains[0], gains[1]);
        }
    }

    private static double liveDifference(Shot shot) {
        return ChartScore.of(
                        shot.patchesIn(new LiveDeveloper().develop(shot.frame)),
                        shot.patchesIn(shot.develop(new SensorEvidence())))
                .difference();
    }

    private static void reportWithGains(List<List<Shot>> rolls, double red, double blue) {
        Totals totals = new Totals();
        for (List<Shot> roll : rolls) {
            List<Shot> scaled =
                    roll.stream().map(shot -> shot.withGains(red, blue)).toList();
            SensorEvidence evidence = evidence(scaled);
            scaled.forEach(shot -> totals.add(shot, evidence));
        }
        System.out.printf(Locale.ROOT, "In rolls, red x %.1f and blue x %.1f: %s%n", red, blue, totals);
    }

    private static SensorEvidence evidence(List<Shot> roll) {
        return SensorEvidence.of(roll.stream().map(Shot::frame).toList());
    }

    static List<List<Shot>> read(Path folder) throws IOException {
        Map<String, List<Shot>> rolls = new LinkedHashMap<>();
        for (JsonNode row : new ObjectMapper().readTree(folder.resolve(INDEX).toFile())) {
            String name = row.path("file").asText();
            JsonNode light = row.path("illuminant");
            double green = light.path(1).asDouble();
            List<Point> patches = new ArrayList<>();
            row.path("patches")
                    .forEach(centre -> patches.add(
                            new Point(centre.path(0).asInt(), centre.path(1).asInt())));
            rolls.computeIfAbsent(row.path("sensor").asText() + Path.of(name).getParent(), unused -> new ArrayList<>())
                    .add(new Shot(
                            name,
                            PgmReader.read(folder.resolve(name)),
                            new Illuminant(
                                    light.path(0).asDouble() / green,
                                    light.path(2).asDouble() / green),
                            patches,
                            row.path("patchRadius").asInt()));
        }
        return List.copyOf(rolls.values());
    }
}
