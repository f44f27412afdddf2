package dev.dualcam.develop.profile;

import java.util.Arrays;
import java.util.List;

/**
 * A mixing of linear red, green and blue that leaves grey as it is. A sensor's matrix turns its white-balanced light
 * into linear sRGB.
 *
 * @param cells nine, row by row; each row adds up to 1
 */
public record ColourMatrix(List<Double> cells) {
    private static final int SIDE = 3;
    private static final double LARGEST_CELL = 8;
    private static final double LEAST_DETERMINANT = 1e-3;
    private static final double ROUNDING = 1e-6;

    public static final ColourMatrix IDENTITY = of(1, 0, 0, 0, 1, 0, 0, 0, 1);

    /** Throws {@link IllegalArgumentException}, with the reason, for a matrix that no sensor could have. */
    public ColourMatrix {
        cells = List.copyOf(cells);
        if (cells.size() != SIDE * SIDE || !cells.stream().allMatch(cell -> Math.abs(cell) <= LARGEST_CELL)) {
            throw new IllegalArgumentException("a colour matrix is nine numbers from -8 to 8");
        }
        for (int first = 0; first < cells.size(); first += SIDE) {
            if (Math.abs(cells.get(first) + cells.get(first + 1) + cells.get(first + 2) - 1) > ROUNDING) {
                throw new IllegalArgumentException("each row of a colour matrix must add up to 1");
            }
        }
        if (determinant(cells) < LEAST_DETERMINANT) {
            throw new IllegalArgumentException("a colour matrix must keep red, green and blue apart and in order");
        }
    }

    /** Scales each row to add up to 1, which also mends the rounding of stored numbers. */
    public static ColourMatrix of(double... cells) {
        double[] scaled = cells.clone();
        for (int first = 0; first + SIDE <= cells.length; first += SIDE) {
            double sum = cells[first] + cells[first + 1] + cells[first + 2];
            for (int at = first; at < first + SIDE && Math.abs(sum - 1) > ROUNDING; at++) {
                scaled[at] /= sum;
            }
        }
        return new ColourMatrix(Arrays.stream(scaled).boxed().toList());
    }

    public double at(int row, int column) {
        return cells.get(SIDE * row + column);
    }

    /** Takes and returns red, green and blue. */
    public double[] times(double... light) {
        double[] mixed = new double[SIDE];
        Arrays.setAll(mixed, row -> at(row, 0) * light[0] + at(row, 1) * light[1] + at(row, 2) * light[2]);
        return mixed;
    }

    public ColourMatrix inverse() {
        double[] adjugate = new double[SIDE * SIDE];
        Arrays.setAll(adjugate, at -> cofactor(cells, at % SIDE, at / SIDE));
        return of(adjugate);
    }

    private static double determinant(List<Double> cells) {
        return cells.get(0) * cofactor(cells, 0, 0)
                + cells.get(1) * cofactor(cells, 0, 1)
                + cells.get(2) * cofactor(cells, 0, 2);
    }

    private static double cofactor(List<Double> cells, int row, int column) {
        int upper = SIDE * ((row + 1) % SIDE);
        int lower = SIDE * ((row + 2) % SIDE);
        int left = (column + 1) % SIDE;
        int right = (column + 2) % SIDE;
        return cells.get(upper + left) * cells.get(lower + right) - cells.get(upper + right) * cells.get(lower + left);
    }
}
