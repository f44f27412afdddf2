package dev.dualcam.develop.calibrate;

import dev.dualcam.develop.plane.Bayer;
import java.util.Arrays;

/** A frame as a coarse grid, with each colour's mean code in each cell. Stuck pixels do not move the means. */
final class Cells {
    private static final int COLUMNS = 16;
    private static final int ROWS = 12;
    static final int COUNT = COLUMNS * ROWS;

    private final double[][] means = new double[Bayer.CHANNELS][COUNT];
    private final double[] centresX = new double[COUNT];
    private final double[] centresY = new double[COUNT];

    Cells(Shot shot) {
        for (int cell = 0; cell < COUNT; cell++) {
            int left = edge(cell % COLUMNS, COLUMNS, shot.width());
            int right = edge(cell % COLUMNS + 1, COLUMNS, shot.width());
            int top = edge(cell / COLUMNS, ROWS, shot.height());
            int bottom = edge(cell / COLUMNS + 1, ROWS, shot.height());
            int[][] counts = new int[Bayer.CHANNELS][256];
            for (int y = top; y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    counts[Bayer.channel(x, y)][shot.frame().code(x, y)]++;
                }
            }
            for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
                means[channel][cell] = trimmedMean(counts[channel]);
            }
            centresX[cell] = (left + right) / 2.0;
            centresY[cell] = (top + bottom) / 2.0;
        }
    }

    double mean(int channel, int cell) {
        return means[channel][cell];
    }

    /** In pixels. */
    double centreX(int cell) {
        return centresX[cell];
    }

    double centreY(int cell) {
        return centresY[cell];
    }

    /** The mean of the codes in a histogram, without the lowest and the highest twentieth. */
    static double trimmedMean(int[] counts) {
        double total = Arrays.stream(counts).sum();
        double from = total / 20;
        double to = total - from;
        double sum = 0;
        double below = 0;
        for (int code = 0; code < counts.length; code++) {
            sum += code * Math.max(0, Math.min(to, below + counts[code]) - Math.max(from, below));
            below += counts[code];
        }
        return sum / (to - from);
    }

    /** Even, so that every cell holds whole squares of the mosaic. */
    private static int edge(int index, int count, int length) {
        return (index * length / count) & ~1;
    }
}
