package dev.dualcam.develop.plane;

import java.util.Arrays;

/** Smooths planes of one size in place, through a buffer of its own. Not thread-safe. */
public final class Smoother {
    private final int width;
    private final float[] buffer;

    public Smoother(Plane like) {
        width = like.width();
        buffer = new float[like.values().length];
    }

    /** The kernel 2, 3, 4, 3, 2 each way: nearly a box, without its ringing. */
    public void bell(float[] values) {
        bell(values, buffer, 1);
        bell(buffer, values, width);
    }

    /** The mean over a square, by running sums. They restart with each row and column, so they hardly drift. */
    public void box(float[] values, int radius) {
        int lastRow = values.length / width - 1;
        for (int y = 0; y <= lastRow; y++) {
            sumAcross(values, y * width, radius);
        }
        float[] columns = new float[width];
        for (int y = -radius; y <= radius; y++) {
            int row = Math.max(0, Math.min(lastRow, y)) * width;
            for (int x = 0; x < width; x++) {
                columns[x] += buffer[row + x];
            }
        }
        float scale = 1f / ((2 * radius + 1) * (2 * radius + 1));
        for (int y = 0; y <= lastRow; y++) {
            slide(columns, values, y * width, Math.min(lastRow, y + radius + 1), Math.max(0, y - radius), scale);
        }
    }

    /** Near the ends of the row, the window stops moving. */
    private void sumAcross(float[] values, int row, int radius) {
        float sum = 0;
        for (int at = row; at <= row + 2 * radius; at++) {
            sum += values[at];
        }
        Arrays.fill(buffer, row, row + radius, sum);
        int last = row + width - radius - 1;
        for (int at = row + radius; at < last; at++) {
            buffer[at] = sum;
            sum += values[at + radius + 1] - values[at - radius];
        }
        Arrays.fill(buffer, last, row + width, sum);
    }

    private void slide(float[] columns, float[] values, int row, int enteringRow, int leavingRow, float scale) {
        int entering = enteringRow * width;
        int leaving = leavingRow * width;
        for (int x = 0; x < columns.length; x++) {
            values[row + x] = columns[x] * scale;
            columns[x] += buffer[entering + x] - buffer[leaving + x];
        }
    }

    private static void bell(float[] in, float[] out, int step) {
        for (int at = 2 * step; at < in.length - 2 * step; at++) {
            out[at] = (4 * in[at] + 3 * (in[at - step] + in[at + step]) + 2 * (in[at - 2 * step] + in[at + 2 * step]))
                    * (1f / 14);
        }
    }
}
