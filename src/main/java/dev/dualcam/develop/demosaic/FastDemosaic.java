package dev.dualcam.develop.demosaic;

import dev.dualcam.develop.plane.Plane;
import java.util.stream.IntStream;

/**
 * The demosaic for live video: Hamilton and Adams's (1997) estimates of green along the row and the column, blended by
 * their gradients where the original picks one, then bilinear colour differences. It works in integers, row by row,
 * and allocates nothing after it is built. Not thread-safe.
 */
public final class FastDemosaic {
    private static final int MARGIN = 4;
    /** Samples have at most 12 bits; this many of a gradient's are rounding error. */
    private static final int IGNORED_BITS = 3;

    private static final int RECIPROCAL_BITS = 20;
    /** For every sum of two gradients. Looking it up is several times quicker than dividing. */
    private static final int[] RECIPROCALS = IntStream.range(0, 1 << 12)
            .map(sum -> (1 << RECIPROCAL_BITS) / Math.max(1, sum))
            .toArray();

    private static final int SHARE_BITS = 8;
    /** In sixteenths. Borrowing all of another colour's detail suits grey subjects, and leaves zips on coloured ones. */
    private static final int BORROWED = 14;

    private final int width;
    private final int height;
    private final int stride;
    private final int[] mosaic;
    /** At red and blue pixels, their own colour less the share of green that it borrows detail from. */
    private final int[] difference;

    private final int[] foundGreen;

    public FastDemosaic(int width, int height) {
        this.width = width;
        this.height = height;
        stride = width + 2 * MARGIN;
        mosaic = new int[stride * (height + 2 * MARGIN)];
        difference = new int[mosaic.length];
        foundGreen = new int[mosaic.length];
    }

    public void setRow(int y, int[] samples) {
        int row = index(0, y);
        System.arraycopy(samples, 0, mosaic, row, width);
        for (int step = 1; step <= MARGIN; step++) {
            mosaic[row - step] = samples[Plane.mirror(-step, width)];
            mosaic[row + width - 1 + step] = samples[Plane.mirror(width - 1 + step, width)];
        }
    }

    /** Call this after setting every row, and before reading any. */
    public void interpolate() {
        for (int step = 1; step <= MARGIN; step++) {
            mirrorRow(-step);
            mirrorRow(height - 1 + step);
        }
        for (int y = -1; y <= height; y++) {
            findDifferences(index(-1 + (y & 1), y), index(width + 1, y));
        }
    }

    /** The arrays need room for an even number of samples. Values may overshoot the range of the input. */
    public void readRow(int y, int[] red, int[] green, int[] blue) {
        int firstGreen = y & 1;
        int[] inRow = firstGreen == 0 ? red : blue;
        int[] inColumn = firstGreen == 0 ? blue : red;
        int row = index(0, y);
        for (int pair = 0; pair < width; pair += 2) {
            int x = pair + firstGreen;
            int at = row + x;
            green[x] = mosaic[at];
            int known = borrow(mosaic[at]);
            inRow[x] = known + ((difference[at - 1] + difference[at + 1]) >> 1);
            inColumn[x] = known + ((difference[at - stride] + difference[at + stride]) >> 1);

            x = pair + 1 - firstGreen;
            at = row + x;
            int found = foundGreen[at];
            int corners = difference[at - stride - 1]
                    + difference[at - stride + 1]
                    + difference[at + stride - 1]
                    + difference[at + stride + 1];
            inRow[x] = mosaic[at];
            green[x] = found;
            inColumn[x] = borrow(found) + (corners >> 2);
        }
    }

    private void findDifferences(int start, int end) {
        int[] in = mosaic;
        int down = stride;
        for (int at = start; at < end; at += 2) {
            int twice = 2 * in[at];
            int curveAcross = twice - in[at - 2] - in[at + 2];
            int curveDown = twice - in[at - 2 * down] - in[at + 2 * down];
            int across = 2 * (in[at - 1] + in[at + 1]) + borrow(curveAcross);
            int along = 2 * (in[at - down] + in[at + down]) + borrow(curveDown);
            int changeAcross = 1 + ((Math.abs(in[at - 1] - in[at + 1]) + Math.abs(curveAcross)) >> IGNORED_BITS);
            int changeDown = 1 + ((Math.abs(in[at - down] - in[at + down]) + Math.abs(curveDown)) >> IGNORED_BITS);
            int shareDown = (changeAcross * RECIPROCALS[changeAcross + changeDown]) >> (RECIPROCAL_BITS - SHARE_BITS);
            int found = (across + (((along - across) * shareDown) >> SHARE_BITS) + 2) >> 2;
            foundGreen[at] = found;
            difference[at] = in[at] - borrow(found);
        }
    }

    private static int borrow(int detail) {
        return (BORROWED * detail) >> 4;
    }

    private void mirrorRow(int y) {
        System.arraycopy(mosaic, index(-MARGIN, Plane.mirror(y, height)), mosaic, index(-MARGIN, y), stride);
    }

    private int index(int x, int y) {
        return (y + MARGIN) * stride + x + MARGIN;
    }
}
