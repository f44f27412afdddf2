package dev.dualcam.develop.light;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A number for each {@link Chroma} on a square grid: a row for each warmth, and a column for each greenness. */
final class ChromaMap {
    static final int SIDE = 64;
    static final double STEP = 0.04;

    /** Nothing is taken to be less likely than this, next to the likeliest. */
    static final float LEAST_CHANCE = 1e-13f;

    private static final double LEAST_EXPONENT = Math.log(LEAST_CHANCE);
    private static final double LEAST_WARMTH = -1.12;
    private static final double LEAST_GREENNESS = -0.92;

    final float[][] rows = new float[SIDE][SIDE];

    /** A map that is nothing but one colour. */
    static ChromaMap at(Chroma colour) {
        ChromaMap map = new ChromaMap();
        map.add(colour.warmth(), colour.greenness(), 1);
        return map;
    }

    void clear() {
        for (float[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    /** Shares a weight among nine cells by a quadratic spline, so that where the grid's lines fall does not matter. */
    private void add(double warmth, double greenness, float weight) {
        float down = (float) Math.max(1, Math.min(SIDE - 2, (warmth - LEAST_WARMTH) * (1 / STEP)));
        float across = (float) Math.max(1, Math.min(SIDE - 2, (greenness - LEAST_GREENNESS) * (1 / STEP)));
        int row = (int) (down + 0.5f);
        int column = (int) (across + 0.5f);
        for (int side = -1; side <= 1; side++) {
            float share = weight * spline(down - row, side);
            float[] cells = rows[row + side];
            cells[column - 1] += share * spline(across - column, -1);
            cells[column] += share * spline(across - column, 0);
            cells[column + 1] += share * spline(across - column, 1);
        }
    }

    /**
     * Adds a colour, weighted by the first or second power of its geometric mean, and returns that mean. A sensor's gains
     * scale all such means alike.
     */
    float count(float red, float green, float blue, int power) {
        double logRed = Math.log(red / green);
        double logBlue = Math.log(blue / green);
        float mean = green * (float) Math.exp((logRed + logBlue) / 3);
        add((logRed - logBlue) / 2, -(logRed + logBlue) / 2, power == 2 ? mean * mean : mean);
        return mean;
    }

    /** Turns counts into the square roots of their shares of the total, or of {@code leastTotal} if that is more. */
    void takeRoots(double leastTotal) {
        divide(Math.max(leastTotal, sum()));
        replace(Math::sqrt);
    }

    void add(ChromaMap other, double factor) {
        for (int row = 0; row < SIDE; row++) {
            add(rows[row], other.rows[row], (float) factor);
        }
    }

    static void add(float[] sums, float[] values, float factor) {
        for (int at = 0; at < sums.length; at++) {
            sums[at] += factor * values[at];
        }
    }

    void multiply(ChromaMap other) {
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                rows[row][column] *= other.rows[row][column];
            }
        }
    }

    /** Replaces each number. This allocates nothing if the function captures nothing. */
    void replace(DoubleUnaryOperator function) {
        for (float[] row : rows) {
            for (int column = 0; column < SIDE; column++) {
                row[column] = (float) function.applyAsDouble(row[column]);
            }
        }
    }

    /** Scales the numbers to add up to 1, unless they are all 0. */
    void normalise() {
        divide(sum());
    }

    /** Does nothing if the divisor is 0. */
    private void divide(double divisor) {
        for (int row = 0; row < SIDE && divisor > 0; row++) {
            for (int column = 0; column < SIDE; column++) {
                rows[row][column] = (float) (rows[row][column] / divisor);
            }
        }
    }

    /** Makes this the chances that go with scores, which are their logarithms, multiplied by a factor. */
    void setChances(ChromaMap scores, double factor) {
        float best = -Float.MAX_VALUE;
        for (float[] row : scores.rows) {
            for (float score : row) {
                best = score > best ? score : best;
            }
        }
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                double exponent = factor * (scores.rows[row][column] - best);
                rows[row][column] = exponent > LEAST_EXPONENT ? (float) Math.exp(exponent) : LEAST_CHANCE;
            }
        }
    }

    double sum() {
        double sum = 0;
        for (float[] row : rows) {
            for (float value : row) {
                sum += value;
            }
        }
        return sum;
    }

    double dot(ChromaMap other) {
        double sum = 0;
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                sum += rows[row][column] * other.rows[row][column];
            }
        }
        return sum;
    }

    double meanWarmth() {
        double moment = 0;
        for (int row = 0; row < SIDE; row++) {
            for (float value : rows[row]) {
                moment += row * value;
            }
        }
        return LEAST_WARMTH + STEP * moment / sum();
    }

    double meanGreenness() {
        double moment = 0;
        for (float[] row : rows) {
            for (int column = 0; column < SIDE; column++) {
                moment += column * row[column];
            }
        }
        return LEAST_GREENNESS + STEP * moment / sum();
    }

    private static float spline(float offset, int side) {
        return side == 0 ? 0.75f - offset * offset : 0.5f * (0.5f + side * offset) * (0.5f + side * offset);
    }
}
