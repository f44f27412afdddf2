package dev.dualcam.develop.sensor;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.media.RawFrame;

/**
 * A frame boiled down to a coarse grid of cells, each with a mean and a highest code for each colour. Black level,
 * vignetting, white balance and exposure are decided from it. It can be measured again without allocating.
 */
public final class Survey {
    /** On a CIF frame, this makes cells of 8 x 8 pixels. */
    private static final int CELLS_ALONG = 44;

    private final int width;
    private final int height;
    private final int pitch;
    private final int columns;
    private final int rows;
    private final float[] means;
    private final int[] peaks;
    private final float[] radiiSquared;

    public Survey(int width, int height) {
        this.width = width;
        this.height = height;
        pitch = Math.max(2, (Math.max(width, height) / CELLS_ALONG) & ~1);
        columns = Math.max(1, width / pitch);
        rows = Math.max(1, height / pitch);
        means = new float[Bayer.CHANNELS * cells()];
        peaks = new int[means.length];
        radiiSquared = new float[cells()];
        for (int cell = 0; cell < cells(); cell++) {
            double x = cell % columns * pitch + (pitch - width) / 2.0;
            int row = cell / columns;
            double y = row * pitch + (pitch - height) / 2.0;
            radiiSquared[cell] = (float) (4 * (x * x + y * y) / ((double) width * width + (double) height * height));
        }
    }

    public static Survey of(RawFrame frame) {
        Survey survey = new Survey(frame.width(), frame.height());
        survey.measure(frame);
        return survey;
    }

    public void measure(RawFrame frame) {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                measureCell(frame, column * pitch, row * pitch, Bayer.CHANNELS * (row * columns + column));
            }
        }
    }

    private void measureCell(RawFrame frame, int left, int top, int at) {
        int red = 0;
        int green = 0;
        int blue = 0;
        int redPeak = 0;
        int greenPeak = 0;
        int bluePeak = 0;
        for (int y = top; y < top + pitch; y += 2) {
            int upper = Math.min(y, height - 1);
            int lower = Math.min(y + 1, height - 1);
            for (int x = left; x < left + pitch; x += 2) {
                int first = Math.min(x, width - 1);
                int second = Math.min(x + 1, width - 1);
                int greens = frame.code(first, upper) + frame.code(second, lower);
                red += frame.code(second, upper);
                green += greens;
                blue += frame.code(first, lower);
                redPeak = Math.max(redPeak, frame.code(second, upper));
                greenPeak = Math.max(greenPeak, greens / 2);
                bluePeak = Math.max(bluePeak, frame.code(first, lower));
            }
        }
        float share = 4f / (pitch * pitch);
        means[at + Bayer.RED] = red * share;
        means[at + Bayer.GREEN] = green * share / 2;
        means[at + Bayer.BLUE] = blue * share;
        peaks[at + Bayer.RED] = redPeak;
        peaks[at + Bayer.GREEN] = greenPeak;
        peaks[at + Bayer.BLUE] = bluePeak;
    }

    public int columns() {
        return columns;
    }

    public int cells() {
        return columns * rows;
    }

    /** How many pixels each cell's means rest on. */
    public int pixelsPerCell() {
        return pitch * pitch;
    }

    public float mean(int cell, int channel) {
        return means[Bayer.CHANNELS * cell + channel];
    }

    /** The mean of all a cell's pixels. */
    public float mean(int cell) {
        return 0.25f * (mean(cell, Bayer.RED) + 2 * mean(cell, Bayer.GREEN) + mean(cell, Bayer.BLUE));
    }

    public int peak(int cell, int channel) {
        return peaks[Bayer.CHANNELS * cell + channel];
    }

    public boolean clipped(int cell) {
        return Math.max(peak(cell, Bayer.GREEN), Math.max(peak(cell, Bayer.RED), peak(cell, Bayer.BLUE)))
                >= Codes.CLIPPED;
    }

    /** From 0 in the middle of the frame to 1 in its corners. */
    public float radiusSquared(int cell) {
        return radiiSquared[cell];
    }

    /** Whether another frame of this size shows much the same view, so that it is no fresh evidence. */
    boolean resembles(Survey other) {
        double difference = 0;
        double contrast = 0;
        for (int cell = 1; cell < cells(); cell++) {
            double step = mean(cell) - mean(cell - 1);
            double otherStep = other.mean(cell) - other.mean(cell - 1);
            difference += Math.abs(step - otherStep);
            contrast += Math.abs(step) + Math.abs(otherStep);
        }
        return difference <= 0.35 * contrast;
    }
}
