package dev.dualcam.develop.testing;

import dev.dualcam.media.Picture;
import java.awt.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How well a developed picture shows a ColorChecker, after the one exposure that fits best. Shares no code with the
 * pipeline.
 *
 * @param difference the mean CIEDE2000 of the patches
 * @param chroma the mean ratio of CIELAB chroma over the 18 coloured patches
 */
public record ChartScore(double difference, double chroma) {
    private static final int COLOURED_PATCHES = 18;
    private static final int[] SRGB = {
        115, 82, 68, 194, 150, 130, 98, 122, 157, 87, 108, 67, 133, 128, 177, 103, 189, 170,
        214, 126, 44, 80, 91, 166, 193, 90, 99, 94, 60, 108, 157, 188, 64, 224, 163, 46,
        56, 61, 150, 70, 148, 73, 175, 54, 60, 231, 199, 31, 187, 86, 149, 8, 133, 161,
        243, 243, 242, 200, 200, 200, 160, 160, 160, 122, 122, 121, 85, 85, 85, 52, 52, 52
    };

    /** The chart's published colours as linear light, in reading order. */
    public static List<double[]> published() {
        return IntStream.range(0, SRGB.length / 3)
                .mapToObj(patch -> Arrays.stream(SRGB, 3 * patch, 3 * patch + 3)
                        .mapToDouble(Lab::light)
                        .toArray())
                .toList();
    }

    /** Where the emulator's chart has its patches, in a picture of this size. */
    public static List<Point> emulatedCentres(int width, int height) {
        List<Point> centres = new ArrayList<>();
        for (int row = 0; row < 4; row++) {
            for (int column = 0; column < 6; column++) {
                centres.add(new Point((int) (width * (column + 1.5) / 8), (int) (height * (0.275 + 0.15 * row))));
            }
        }
        return centres;
    }

    /** Scores a picture of the emulator's chart. */
    public static ChartScore ofEmulated(Picture picture) {
        return of(picture, emulatedCentres(picture.width(), picture.height()), picture.width() / 40);
    }

    public static ChartScore of(Picture picture, List<Point> centres, int radius) {
        return of(patches(picture, centres, radius), published());
    }

    /** The mean linear light of the square about each centre. */
    public static List<double[]> patches(Picture picture, List<Point> centres, int radius) {
        return centres.stream().map(centre -> mean(picture, centre, radius)).toList();
    }

    /** Compares two sets of patches in linear light. */
    public static ChartScore of(List<double[]> patches, List<double[]> wanted) {
        double product = 0;
        double square = 0;
        for (int patch = 0; patch < patches.size(); patch++) {
            for (int channel = 0; channel < 3; channel++) {
                product += patches.get(patch)[channel] * wanted.get(patch)[channel];
                square += patches.get(patch)[channel] * patches.get(patch)[channel];
            }
        }
        double leastSquares = product / square;
        return IntStream.rangeClosed(-25, 25)
                .mapToObj(percent -> at(leastSquares * (1 + percent / 100.0), patches, wanted))
                .min(Comparator.comparingDouble(ChartScore::difference))
                .orElseThrow();
    }

    private static ChartScore at(double exposure, List<double[]> patches, List<double[]> wanted) {
        double difference = 0;
        double chroma = 0;
        for (int patch = 0; patch < patches.size(); patch++) {
            Lab found = Lab.of(Arrays.stream(patches.get(patch))
                    .map(light -> exposure * light)
                    .toArray());
            Lab truth = Lab.of(wanted.get(patch));
            difference += found.ciede2000(truth) / patches.size();
            chroma += patch < COLOURED_PATCHES ? found.chroma() / truth.chroma() / COLOURED_PATCHES : 0;
        }
        return new ChartScore(difference, chroma);
    }

    private static double[] mean(Picture picture, Point centre, int radius) {
        double[] light = new double[3];
        int count = (2 * radius + 1) * (2 * radius + 1);
        for (int y = centre.y - radius; y <= centre.y + radius; y++) {
            for (int x = centre.x - radius; x <= centre.x + radius; x++) {
                for (int channel = 0; channel < 3; channel++) {
                    light[channel] += Lab.light(Quality.channel(picture, x, y, channel)) / count;
                }
            }
        }
        return light;
    }
}
