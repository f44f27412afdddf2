package dev.dualcam.develop.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Each column's error of gain, from a picture of a plain surface and the offsets that a dark picture showed. */
final class ColumnGains {
    /** Anything wider than this many columns of one colour is the light or the lens. */
    private static final int NEIGHBOURS = 8;

    private static final double LARGEST_ERROR = 0.2;

    private ColumnGains() {}

    /**
     * The top and the bottom half are measured apart, and the errors are kept as far as the two agree.
     *
     * @param excess each pixel's codes above those {@code expected} of it
     */
    static List<Double> measure(Shot shot, Shot.Values excess, Shot.Values expected, List<Double> offsets) {
        double[] pattern =
                narrow(offsets.stream().mapToDouble(Double::doubleValue).toArray());
        int middle = (shot.height() / 2) & ~1;
        double[] top = errors(excess, expected, pattern, 0, middle);
        double[] bottom = errors(excess, expected, pattern, middle, shot.height());
        double[] mean = new double[shot.width()];
        Arrays.setAll(mean, x -> (top[x] + bottom[x]) / 2);
        double agreement = Math.max(0, share(dot(top, bottom), dot(mean, mean)));
        return Arrays.stream(mean)
                .map(error -> Math.max(-LARGEST_ERROR, Math.min(LARGEST_ERROR, agreement * error)))
                .mapToObj(error -> Rounding.to(4, error))
                .toList();
    }

    /** The camera turns its gain up in the dark, so the offsets' strength in this picture is fitted and taken out. */
    private static double[] errors(Shot.Values excess, Shot.Values expected, double[] pattern, int fromRow, int toRow) {
        double[] codes = narrow(columnMeans(excess, pattern.length, fromRow, toRow));
        double[] levels = columnMeans(expected, pattern.length, fromRow, toRow);
        double strength = share(dot(codes, pattern), dot(pattern, pattern));
        return IntStream.range(0, pattern.length)
                .mapToDouble(x -> (codes[x] - strength * pattern[x]) / levels[x])
                .toArray();
    }

    private static double[] columnMeans(Shot.Values values, int width, int fromRow, int toRow) {
        double[] means = new double[width];
        for (int y = fromRow; y < toRow; y++) {
            for (int x = 0; x < width; x++) {
                means[x] += values.at(x, y) / (toRow - fromRow);
            }
        }
        return means;
    }

    /** Each value less the mean of its neighbours of the same colour, as many on one side as on the other. */
    private static double[] narrow(double[] columns) {
        return IntStream.range(0, columns.length)
                .mapToDouble(x -> {
                    int reach = Math.min(NEIGHBOURS, Math.min(x, columns.length - 1 - x) / 2);
                    return columns[x]
                            - IntStream.rangeClosed(-reach, reach)
                                    .mapToDouble(step -> columns[x + 2 * step])
                                    .average()
                                    .orElseThrow();
                })
                .toArray();
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(at -> one[at] * other[at])
                .sum();
    }

    private static double share(double part, double whole) {
        return whole == 0 ? 0 : part / whole;
    }
}
