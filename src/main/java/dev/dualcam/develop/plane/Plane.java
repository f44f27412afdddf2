package dev.dualcam.develop.plane;

/**
 * One channel in reading order. Stages treat it as one long row, so whatever they compute near an edge is wrong; the
 * planes that they are given carry a mirrored margin to absorb that.
 */
public final class Plane {
    private final int width;
    private final int height;
    private final float[] values;

    public Plane(int width, int height) {
        this(width, height, new float[width * height]);
    }

    private Plane(int width, int height, float[] values) {
        this.width = width;
        this.height = height;
        this.values = values;
    }

    /** Reflects an index into a row of this length without repeating the end, which keeps a mosaic's pattern. */
    public static int mirror(int index, int length) {
        if (index >= 0 && index < length) {
            return index;
        }
        int period = Math.max(1, 2 * length - 2);
        int folded = Math.floorMod(index, period);
        return folded < length ? folded : period - folded;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public float[] values() {
        return values;
    }

    /** A plane of zeros of the same size. */
    public Plane blank() {
        return new Plane(width, height);
    }

    public Plane copy() {
        return new Plane(width, height, values.clone());
    }

    /** Some rows, with {@code margin} more samples on every side: real ones where they exist, or else mirrored. */
    public Plane band(int firstRow, int rows, int margin) {
        Plane band = new Plane(width + 2 * margin, rows + 2 * margin);
        for (int y = 0; y < band.height; y++) {
            int from = mirror(firstRow + y - margin, height) * width;
            int to = y * band.width + margin;
            System.arraycopy(values, from, band.values, to, width);
            for (int step = 1; step <= margin; step++) {
                band.values[to - step] = values[from + mirror(-step, width)];
                band.values[to + width - 1 + step] = values[from + mirror(width - 1 + step, width)];
            }
        }
        return band;
    }
}
