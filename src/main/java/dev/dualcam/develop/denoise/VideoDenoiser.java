package dev.dualcam.develop.denoise;

import dev.dualcam.develop.plane.Plane;
import dev.dualcam.develop.sensor.Codes;
import dev.dualcam.develop.sensor.NoiseModel;
import dev.dualcam.develop.sensor.Stripes;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;

/**
 * Cleans a mosaic at the speed of video: it takes out the stripes, averages over time where nothing moves, and smooths
 * a little where something does. It allocates nothing after it is built. Not thread-safe.
 *
 * <p>Each 2 x 2 cell has a Kalman filter. Its mean grows surer with every frame, until a change that noise cannot explain
 * shows that the scene has moved; then it starts again from the new frame. Loops over pixels keep to one index, so that
 * the JIT can vectorise them.
 */
public final class VideoDenoiser {
    /** Pixels keep this many bits below a code. */
    private static final int FRACTION_BITS = 8;

    private static final int ONE = 1 << FRACTION_BITS;
    /** The newest frame's share in a scene that has long been still. */
    private static final float LEAST_WEIGHT = 0.1f;
    /** The square of a change is pooled over 3 x 3 cells, which finds moving detail. */
    private static final int ENERGY_REACH = 1;

    private static final float ENERGY_PIXELS = 36;
    /** The change itself is pooled over 5 x 5, which finds a dark thing moving over a dark ground. */
    private static final int SHIFT_REACH = 2;

    private static final float SHIFT_PIXELS = 100;
    /** What noise alone seldom passes, in variances: a window's mean square, and the square of its mean. */
    private static final float NOISE_ENERGY = 1.6f;

    private static final float NOISE_SHIFT = 9 / SHIFT_PIXELS;
    /** The eye sees a trail long before it shows in the squared error, so motion counts for more than it measures. */
    private static final float ENERGY_EMPHASIS = 2;

    private static final float SHIFT_EMPHASIS = 40;
    /** Smoothing moves a pixel by at most this many deviations of the noise that is left in it. */
    private static final float SMOOTHING_DEVIATIONS = 0.55f;

    private static final int VOTING_ROW_PITCH = 8;

    private final int width;
    private final int height;
    private final TemporalNoise noise;
    private final int[][] means;
    private final int[][] changes;
    /** By row of cells, for each pixel: how far smoothing may move it. */
    private final int[][] limits;
    /** By cell: the sum of its changes, and of their squares, in codes. */
    private final float[][] shifts;

    private final float[][] energies;
    /** By cell: the last frame's share in its mean. That is also the mean's variance, where the noise's is 1. */
    private final float[][] weights;

    private final int[] columnGains;
    private final int[] columnOffsets;
    private final int[] rowWeights;
    private final int[] left;
    private final int[] right;
    private final float[] columnShifts;
    private final float[] columnEnergies;
    private boolean hasHistory;

    public VideoDenoiser(int width, int height, NoiseModel firstNoise) {
        this.width = width;
        this.height = height;
        noise = new TemporalNoise(firstNoise);
        int columns = (width + 1) / 2;
        int rows = (height + 1) / 2;
        means = new int[2 * rows][2 * columns];
        changes = new int[2 * rows][2 * columns];
        limits = new int[rows][2 * columns];
        shifts = new float[rows][columns];
        energies = new float[rows][columns];
        weights = new float[rows][columns];
        columnGains = new int[width];
        columnOffsets = new int[width];
        rowWeights = new int[2 * columns];
        left = new int[width];
        right = new int[width];
        columnShifts = new float[columns + 2 * SHIFT_REACH];
        columnEnergies = new float[columns + 2 * ENERGY_REACH];
    }

    /** {@code strength} multiplies the deviation that is taken for noise. At 0, only the stripes go. */
    public void add(RawFrame frame, Stripes stripes, float strength) {
        for (int x = 0; x < width; x++) {
            columnOffsets[x] = Math.round(ONE * stripes.correct(0, x));
            columnGains[x] = Math.round(ONE * ONE * (stripes.correct(ONE, x) - stripes.correct(0, x)) / ONE);
        }
        for (int y = 0; y < height; y++) {
            measureChanges(frame.codes(), y * width, means[y], changes[y]);
        }
        for (int row = 0; row < weights.length; row++) {
            poolCells(changes[2 * row], changes[2 * row + 1], shifts[row], energies[row]);
        }
        if (hasHistory) {
            followNoise();
        }
        for (int row = 0; row < weights.length; row++) {
            weigh(row, strength * strength);
            advance(means[2 * row], changes[2 * row], rowWeights);
            advance(means[2 * row + 1], changes[2 * row + 1], rowWeights);
        }
        hasHistory = true;
    }

    /** Gives a row of clean codes, with so many bits below them. Each leans towards its four nearest of the same colour. */
    public void readRow(int y, int spareBits, int[] row) {
        int[] own = means[y];
        int[] above = means[Plane.mirror(y - 2, height)];
        int[] below = means[Plane.mirror(y + 2, height)];
        int[] limit = limits[y / 2];
        int edge = Math.min(2, width);
        System.arraycopy(own, 0, left, 0, edge);
        System.arraycopy(own, 0, left, edge, width - edge);
        System.arraycopy(own, edge, right, 0, width - edge);
        System.arraycopy(own, width - edge, right, width - edge, edge);
        sum(left, right, above, below, row);
        for (int x = 0; x < row.length; x++) {
            // Three sixteenths are near enough to the fifth that would make a plain mean.
            row[x] = (3 * (row[x] - 4 * own[x])) >> 4;
        }
        for (int x = 0; x < row.length; x++) {
            row[x] = own[x] + ((Math.abs(row[x] + limit[x]) - Math.abs(row[x] - limit[x])) >> 1);
        }
        int dropped = FRACTION_BITS - spareBits;
        int half = (1 << dropped) / 2;
        for (int x = 0; x < row.length; x++) {
            row[x] = (row[x] + half) >> dropped;
        }
    }

    /** A full pixel has no stripe. */
    private void measureChanges(byte[] codes, int start, int[] mean, int[] change) {
        for (int x = 0; x < width; x++) {
            int code = codes[start + x] & 0xFF;
            int corrected = ((code * columnGains[x]) >> FRACTION_BITS) + columnOffsets[x];
            change[x] = (code >= Codes.WHITE ? code * ONE : corrected) - mean[x];
        }
    }

    private static void poolCells(int[] upper, int[] lower, float[] shift, float[] energy) {
        int half = FRACTION_BITS / 2;
        for (int cell = 0; cell < shift.length; cell++) {
            int a = upper[2 * cell] >> half;
            int b = upper[2 * cell + 1] >> half;
            int c = lower[2 * cell] >> half;
            int d = lower[2 * cell + 1] >> half;
            shift[cell] = (a + b + c + d + 2) * (1f / (1 << half));
            energy[cell] = (a * a + b * b + c * c + d * d) * (1f / ONE);
        }
    }

    /** Motion changes a cell's two greens much alike, so the gap between their changes is mostly noise. */
    private void followNoise() {
        for (int row = 0; row < weights.length; row += VOTING_ROW_PITCH) {
            for (int cell = 0; cell < weights[row].length; cell++) {
                int signal = signal(row, cell);
                if (signal < Codes.CLIPPED - 2 * Codes.NOMINAL_BLACK) {
                    float gap = (changes[2 * row][2 * cell] - changes[2 * row + 1][2 * cell + 1]) * (1f / ONE);
                    noise.vote(gap * gap / (2 * (1 + weights[row][cell])), signal);
                }
            }
        }
        noise.countVotes();
    }

    private void weigh(int row, float strengthSquared) {
        sumColumns(shifts, row, SHIFT_REACH, columnShifts);
        sumColumns(energies, row, ENERGY_REACH, columnEnergies);
        float[] weight = weights[row];
        int[] limit = limits[row];
        for (int cell = 0; cell < weight.length; cell++) {
            float variance = strengthSquared * noise.variance(signal(row, cell));
            float expected = variance * (1 + weight[cell]);
            float shift = (columnShifts[cell]
                            + columnShifts[cell + 1]
                            + columnShifts[cell + 2]
                            + columnShifts[cell + 3]
                            + columnShifts[cell + 4])
                    * (1 / SHIFT_PIXELS);
            float energy =
                    (columnEnergies[cell] + columnEnergies[cell + 1] + columnEnergies[cell + 2]) * (1 / ENERGY_PIXELS);
            float motion = ENERGY_EMPHASIS * positive(energy - NOISE_ENERGY * expected)
                    + SHIFT_EMPHASIS * positive(shift * shift - NOISE_SHIFT * expected);
            float doubt = variance * (weight[cell] + LEAST_WEIGHT * LEAST_WEIGHT) + motion + Float.MIN_NORMAL;
            weight[cell] = hasHistory ? doubt / (doubt + variance) : 1;
            rowWeights[2 * cell] = rowWeights[2 * cell + 1] = (int) (ONE * weight[cell] + 0.5f);
            limit[2 * cell] = limit[2 * cell + 1] =
                    (int) (ONE * SMOOTHING_DEVIATIONS * (float) Math.sqrt(variance * weight[cell]));
        }
    }

    /** A cell's light, in codes above black. Before there is a mean, the change is all of it. */
    private int signal(int row, int cell) {
        int[] upper = means[2 * row];
        int[] lower = means[2 * row + 1];
        int sum = upper[2 * cell] + upper[2 * cell + 1] + lower[2 * cell] + lower[2 * cell + 1];
        return Math.max(
                0, ((sum >> FRACTION_BITS) + (hasHistory ? 0 : (int) shifts[row][cell])) / 4 - Codes.NOMINAL_BLACK);
    }

    /** Over a row of cells and those within reach of it. The sums get a border as wide, which mirrors them. */
    private static void sumColumns(float[][] cells, int row, int reach, float[] sums) {
        int count = cells[row].length;
        Arrays.fill(sums, 0);
        for (int other = row - reach; other <= row + reach; other++) {
            float[] added = cells[Plane.mirror(other, cells.length)];
            for (int cell = 0; cell < count; cell++) {
                sums[cell] += added[cell];
            }
        }
        System.arraycopy(sums, 0, sums, reach, count);
        for (int step = 1; step <= reach; step++) {
            sums[reach - step] = sums[reach + Plane.mirror(-step, count)];
            sums[reach + count - 1 + step] = sums[reach + Plane.mirror(count - 1 + step, count)];
        }
    }

    private static float positive(float value) {
        return 0.5f * (value + Math.abs(value));
    }

    private static void advance(int[] mean, int[] change, int[] weight) {
        for (int x = 0; x < mean.length; x++) {
            mean[x] += (change[x] * weight[x] + ONE / 2) >> FRACTION_BITS;
        }
    }

    private static void sum(int[] a, int[] b, int[] c, int[] d, int[] into) {
        for (int x = 0; x < into.length; x++) {
            into[x] = a[x] + b[x] + c[x] + d[x];
        }
    }
}
