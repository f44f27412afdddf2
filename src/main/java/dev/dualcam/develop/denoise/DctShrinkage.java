package dev.dualcam.develop.denoise;

import dev.dualcam.develop.plane.BlockDct;
import dev.dualcam.develop.plane.Plane;
import java.util.Arrays;

/**
 * Cuts a plane into 8 x 8 blocks on several shifted grids, shrinks the cosine coefficients that noise could explain,
 * and averages the results, trusting the sparser blocks more (after Yu and Sapiro, 2011). The outermost seven samples
 * of the plane are not to be used afterwards. Not thread-safe.
 */
final class DctShrinkage {
    private static final int SIDE = BlockDct.SIDE;
    /** Keeps products clear of denormal numbers, which are a hundred times slower. */
    private static final float TINY = 1e-4f;

    private final int width;
    private final int columns;
    private final int rows;
    private final float[] variance;
    private final float[][] blocks;
    private final float[] noise;
    private final float[] kept;
    private final float[] sum;
    private final float[] total;

    /** {@code variance} is that of the noise around each sample. */
    DctShrinkage(Plane variance) {
        width = variance.width();
        columns = (width - SIDE + 1) / SIDE;
        rows = (variance.height() - SIDE + 1) / SIDE;
        this.variance = variance.values();
        blocks = new float[BlockDct.AREA][columns * rows];
        noise = new float[columns * rows];
        kept = new float[noise.length];
        sum = new float[this.variance.length];
        total = new float[sum.length];
    }

    /**
     * Works in place.
     *
     * @param thresholds for each position in a block, the energy at which a coefficient is halved, in noise variances
     * @param grids 1, 2, 4 or 8
     */
    void apply(float[] values, float[] thresholds, int grids) {
        Arrays.fill(sum, 0);
        Arrays.fill(total, TINY * TINY);
        for (int grid = 0; grid < grids; grid++) {
            // Stepping by three spreads the grids evenly over the 64 possible shifts.
            int down = grid * SIDE / grids;
            int origin = down * width + 3 * down % SIDE;
            for (int row = 0; row < rows; row++) {
                gather(values, origin + row * SIDE * width, row * columns);
            }
            BlockDct.forward(blocks);
            Arrays.fill(kept, 1);
            for (int position = 1; position < BlockDct.AREA; position++) {
                shrink(blocks[position], noise, kept, thresholds[position]);
            }
            BlockDct.inverse(blocks);
            for (int row = 0; row < rows; row++) {
                scatter(origin + row * SIDE * width, row * columns);
            }
        }
        divide(values);
    }

    private void gather(float[] values, int start, int firstBlock) {
        for (int position = 0; position < BlockDct.AREA; position++) {
            float[] lane = blocks[position];
            int at = start + position / SIDE * width + position % SIDE;
            for (int column = 0; column < columns; column++) {
                lane[firstBlock + column] = values[at + column * SIDE];
            }
        }
        for (int column = 0; column < columns; column++) {
            noise[firstBlock + column] = variance[start + SIDE / 2 * (width + 1) + column * SIDE];
        }
    }

    private static void shrink(float[] lane, float[] noise, float[] kept, float threshold) {
        for (int block = 0; block < lane.length; block++) {
            float ratio = threshold * noise[block] / (lane[block] * lane[block] + TINY);
            float gain = 1 / (1 + ratio * ratio);
            lane[block] *= gain;
            kept[block] += gain;
        }
    }

    private void scatter(int start, int firstBlock) {
        for (int block = firstBlock; block < firstBlock + columns; block++) {
            kept[block] = 1 / kept[block];
        }
        for (int position = 0; position < BlockDct.AREA; position++) {
            float[] lane = blocks[position];
            int at = start + position / SIDE * width + position % SIDE;
            for (int column = 0; column < columns; column++) {
                float weight = kept[firstBlock + column];
                sum[at + column * SIDE] += weight * lane[firstBlock + column];
                total[at + column * SIDE] += weight;
            }
        }
    }

    private void divide(float[] values) {
        for (int at = 0; at < values.length; at++) {
            values[at] = sum[at] / total[at];
        }
    }
}
