package dev.dualcam.develop.calibrate;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.profile.ColourMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The white and the matrix that bring a chart's patches nearest to its published colours. Clipped ones are left out, and
 * so is glare: it pales every patch, and a matrix that made up for it would be too strong for any other picture.
 */
final class MatrixFit {
    /** No sensor needs to take more than this of one colour from another. */
    private static final double LARGEST_MIXING = 2.5;

    private final int[] used;
    private final double[] white = new double[Bayer.CHANNELS];
    private final double[][] balanced;

    /** At least one of the lighter greys must be unclipped. */
    MatrixFit(List<Patch> patches) {
        used = IntStream.range(0, patches.size())
                .filter(patch -> !patches.get(patch).clipped())
                .toArray();
        int[] greys = Arrays.stream(used)
                .filter(patch -> patch >= ColorChecker.FIRST_GREY)
                .toArray();
        // Sums let the light greys count most; glare and an error in the black level tint the dark ones.
        Arrays.setAll(
                white,
                channel -> sum(greys, patch -> patches.get(patch).light()[channel])
                        / sum(greys, patch -> ColorChecker.light(patch)[channel]));
        double glare = glare(greys, patch -> patches.get(patch).light()[Bayer.GREEN] / white[Bayer.GREEN]);
        balanced = patches.stream()
                .map(patch -> IntStream.range(0, Bayer.CHANNELS)
                        .mapToDouble(channel -> Math.max(0, patch.light()[channel] / white[channel] - glare))
                        .toArray())
                .toArray(double[][]::new);
    }

    /**
     * What a perfect black would show: the intercept of a line through the greys. Dark ones weigh most, since uneven
     * light sways them least.
     */
    private static double glare(int[] greys, IntToDoubleFunction seen) {
        IntToDoubleFunction published = patch -> ColorChecker.light(patch)[Bayer.GREEN];
        double weight = sum(greys, patch -> 1 / published.applyAsDouble(patch));
        double gain = sum(greys, patch -> seen.applyAsDouble(patch) / published.applyAsDouble(patch));
        double reflected = sum(greys, published);
        double intercept = (gain * reflected - greys.length * sum(greys, seen))
                / (weight * reflected - (double) greys.length * greys.length);
        return Math.max(0, intercept);
    }

    private static double sum(int[] patches, IntToDoubleFunction value) {
        return Arrays.stream(patches).mapToDouble(value).sum();
    }

    /** The red, green and blue, in codes above black, that a perfect white would give. */
    double[] white() {
        return white.clone();
    }

    /** Least squares of CIEDE2000, over the six cells off the diagonal: each row adds up to 1. */
    ColourMatrix best() {
        double[] mixing = Descent.minimise(this::cost, new double[6], 0.2, 0.0005);
        return matrix(Arrays.stream(mixing).map(cell -> Rounding.to(3, cell)).toArray());
    }

    /** The mean CIEDE2000 of the patches through a matrix. */
    double error(ColourMatrix matrix) {
        return Arrays.stream(differences(matrix)).average().orElseThrow();
    }

    private double cost(double[] mixing) {
        if (Arrays.stream(mixing).anyMatch(cell -> Math.abs(cell) > LARGEST_MIXING)) {
            return Double.POSITIVE_INFINITY;
        }
        try {
            return ShadingFit.meanSquare(differences(matrix(mixing)));
        } catch (IllegalArgumentException impossibleSensor) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** After the one exposure that fits best. */
    private double[] differences(ColourMatrix matrix) {
        double[][] mixed = Arrays.stream(used)
                .mapToObj(patch -> matrix.times(balanced[patch]))
                .toArray(double[][]::new);
        double product = 0;
        double square = 0;
        for (int at = 0; at < used.length; at++) {
            for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
                product += mixed[at][channel] * ColorChecker.light(used[at])[channel];
                square += mixed[at][channel] * mixed[at][channel];
            }
        }
        double exposure = product / square;
        return IntStream.range(0, used.length)
                .mapToDouble(at -> Lab.of(Arrays.stream(mixed[at])
                                .map(light -> exposure * light)
                                .toArray())
                        .ciede2000(Lab.of(ColorChecker.light(used[at]))))
                .toArray();
    }

    private static ColourMatrix matrix(double[] mixing) {
        double[] cells = new double[9];
        for (int row = 0; row < 3; row++) {
            cells[3 * row + (row + 1) % 3] = mixing[2 * row];
            cells[3 * row + (row + 2) % 3] = mixing[2 * row + 1];
            cells[4 * row] = Rounding.to(9, 1 - mixing[2 * row] - mixing[2 * row + 1]);
        }
        return ColourMatrix.of(cells);
    }
}
