package dev.dualcam.develop.demosaic;

import dev.dualcam.develop.plane.Plane;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The demosaic for live video: Hamilton and Adams's (1997) estimates of green along the row and the column, blended by
 * their gradients where the original picks one, then bilinear colour differences. It allocates nothing after it is
 * built. Not thread-safe.
 *
 * <p>The JIT vectorises a loop only if every array in it has the same index, so each row is an array of its own, and
 * neighbours along a row come from shifted copies.
 */
public final class FastDemosaic {
    /** Samples have at most 12 bits; this many of a gradient's are rounding error. */
    private static final int IGNORED_BITS = 3;

    private static final int RECIPROCAL_BITS = 20;
    /** For every sum of two gradients. Looking it up is quicker than dividing. */
    private static final int[] RECIPROCALS = IntStream.range(0, 1 << 12)
            .map(sum -> (1 << RECIPROCAL_BITS) / Math.max(1, sum))
            .toArray();

    private static final int SHARE_BITS = 8;

    private final int width;
    private final int[][] mosaic;
    private final int[][] greens;
    /** Each row's own colour, red or blue, less what it borrows from green. */
    private final int[][] differences;

    private final int[][] shifted;
    private final int[] across;
    private final int[] down;
    private final int[] changeAcross;
    private final int[] changeDown;
    private final int[] sparse;

    public FastDemosaic(int width, int height) {
        this.width = width;
        mosaic = new int[height][width];
        greens = new int[height][width];
        differences = new int[height][width];
        shifted = new int[4][width];
        across = new int[width];
        down = new int[width];
        changeAcross = new int[width];
        changeDown = new int[width];
        sparse = new int[width];
    }

    /** Fill every row, then call {@link #interpolate}. */
    public int[] row(int y) {
        return mosaic[y];
    }

    public void interpolate() {
        for (int y = 0; y < mosaic.length; y++) {
            int[] row = mosaic[y];
            estimate(
                    shift(row, -2, 0),
                    shift(row, -1, 1),
                    row,
                    shift(row, 1, 2),
                    shift(row, 2, 3),
                    across,
                    changeAcross);
            estimate(
                    near(mosaic, y - 2),
                    near(mosaic, y - 1),
                    row,
                    near(mosaic, y + 1),
                    near(mosaic, y + 2),
                    down,
                    changeDown);
            System.arraycopy(row, 0, greens[y], 0, width);
            Arrays.fill(sparse, 0);
            blend(row, 1 - (y & 1), greens[y]);
            spread(shift(sparse, -1, 0), shift(sparse, 1, 1), sparse, differences[y]);
        }
    }

    /** Values may overshoot the range of the input. */
    public void readRow(int y, int[] red, int[] green, int[] blue) {
        boolean redRow = y % 2 == 0;
        System.arraycopy(greens[y], 0, green, 0, width);
        addGreen(differences[y], differences[y], green, redRow ? red : blue);
        addGreen(near(differences, y - 1), near(differences, y + 1), green, redRow ? blue : red);
    }

    /** Four times the estimate of green along one line, and the gradient there; at green pixels they mean nothing. */
    private static void estimate(
            int[] farBack, int[] back, int[] own, int[] ahead, int[] farAhead, int[] green, int[] change) {
        for (int x = 0; x < own.length; x++) {
            green[x] = 2 * own[x] - farBack[x] - farAhead[x];
        }
        for (int x = 0; x < own.length; x++) {
            change[x] = 1 + ((Math.abs(back[x] - ahead[x]) + Math.abs(green[x])) >> IGNORED_BITS);
        }
        for (int x = 0; x < own.length; x++) {
            green[x] = 2 * (back[x] + ahead[x]) + borrow(green[x]);
        }
    }

    private void blend(int[] row, int firstX, int[] green) {
        for (int x = firstX; x < row.length; x += 2) {
            int shareDown =
                    (changeAcross[x] * RECIPROCALS[changeAcross[x] + changeDown[x]]) >> (RECIPROCAL_BITS - SHARE_BITS);
            int found = (across[x] + (((down[x] - across[x]) * shareDown) >> SHARE_BITS) + 2) >> 2;
            green[x] = found;
            sparse[x] = row[x] - borrow(found);
        }
    }

    /** Every other value is zero, so this keeps the others and fills each gap with their mean. */
    private static void spread(int[] back, int[] ahead, int[] own, int[] result) {
        for (int x = 0; x < own.length; x++) {
            result[x] = own[x] + ((back[x] + ahead[x]) >> 1);
        }
    }

    private static void addGreen(int[] one, int[] other, int[] green, int[] colour) {
        for (int x = 0; x < one.length; x++) {
            colour[x] = ((one[x] + other[x]) >> 1) + borrow(green[x]);
        }
    }

    /** Seven eighths. Borrowing all of another colour's detail suits grey subjects, and leaves zips on coloured ones. */
    private static int borrow(int detail) {
        return detail - (detail >> 3);
    }

    private int[] shift(int[] row, int by, int buffer) {
        int[] copy = shifted[buffer];
        int edge = Math.min(width, Math.abs(by));
        System.arraycopy(row, by > 0 ? edge : 0, copy, by > 0 ? 0 : edge, width - edge);
        for (int step = 0; step < edge; step++) {
            int x = by > 0 ? width - 1 - step : step;
            copy[x] = row[Plane.mirror(x + by, width)];
        }
        return copy;
    }

    private static int[] near(int[][] rows, int y) {
        return rows[Plane.mirror(y, rows.length)];
    }
}
