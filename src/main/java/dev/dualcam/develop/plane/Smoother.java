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

    /** The mean over a square, by running sums; these are doubles, so that they do not drift. */
    public void box(float[] values, int radius) {
        int span = 2 * radius + 1;
        double sum = 0;
        for (int at = 0; at < span; at++) {
            sum += values[at];
        }
        for (int at = radius; at < values.length - radius - 1; at++) {
            buffer[at] = (float) sum;
            sum += (double) values[at + radius + 1] - values[at - radius];
        }
        Arrays.fill(buffer, 0, radius, buffer[radius]);
        Arrays.fill(buffer, values.length - radius - 1, values.length, (float) sum);

        int lastRow = values.length / width - 1;
        double[] columns = new double[width];
        for (int y = -radius; y <= radius; y++) {
            int row = Math.max(0, Math.min(lastRow, y)) * width;
            for (int x = 0; x < width; x++) {
                columns[x] += buffer[row + x];
            }
        }
        for (int y = 0; y <= lastRow; y++) {
            slide(columns, values, y * width, Math.min(lastRow, y + radius + 1), Math.max(0, y - radius), span);
        }
    }

    private void slide(double[] columns, float[] values, int row, int enteringRow, int leavingRow, int span) {
        float scale = 1f / (span * span);
        int entering = enteringRow * width;
        int leaving = leavingRow * width;
        for (int x = 0; x < columns.length; x++) {
            values[row + x] = (float) columns[x] * scale;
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
