package dev.dualcam.develop.denoise;

import dev.dualcam.develop.plane.BlockDct;
import dev.dualcam.develop.plane.Plane;
import java.util.Arrays;

/** Removes blotches wider than a block, by denoising a quarter-size copy and enlarging what that changed. */
final class CoarseNoise {
    private static final int FACTOR = 4;
    private static final int MARGIN = BlockDct.SIDE;
    private static final int GRIDS = 4;

    private final int width;
    private final int height;
    private final DctShrinkage shrinkage;

    CoarseNoise(Plane variance) {
        width = variance.width();
        height = variance.height();
        shrinkage = new DctShrinkage(reduce(variance.values()));
    }

    /** Works in place. The threshold is in noise variances of one full-size sample. */
    void apply(float[] values, float threshold) {
        Plane before = reduce(values);
        float[] change = before.values().clone();
        float[] thresholds = new float[BlockDct.AREA];
        Arrays.fill(thresholds, threshold / (FACTOR * FACTOR));
        shrinkage.apply(change, thresholds, GRIDS);
        for (int at = 0; at < change.length; at++) {
            change[at] -= before.values()[at];
        }
        for (int y = 0; y < height; y++) {
            addEnlarged(change, before.width(), y, values);
        }
    }

    private Plane reduce(float[] values) {
        Plane small = new Plane(width / FACTOR, height / FACTOR);
        float[] means = small.values();
        for (int y = 0; y < small.height() * FACTOR; y++) {
            int first = y / FACTOR * small.width();
            for (int cell = first, at = y * width; cell < first + small.width(); cell++, at += FACTOR) {
                means[cell] += (values[at] + values[at + 1] + values[at + 2] + values[at + 3]) / (FACTOR * FACTOR);
            }
        }
        return small.band(0, small.height(), MARGIN);
    }

    /** Bilinear. A small sample lies between the second and third of the four that it was made from. */
    private void addEnlarged(float[] change, int stride, int y, float[] values) {
        int fromCentre = y + FACTOR / 2;
        float down = (fromCentre % FACTOR + 0.5f) / FACTOR;
        int cell = (fromCentre / FACTOR + MARGIN - 1) * stride + MARGIN;
        float left = change[cell] + down * (change[cell + stride] - change[cell]);
        for (int at = y * width + FACTOR / 2; at + FACTOR <= (y + 1) * width; at += FACTOR) {
            cell++;
            float right = change[cell] + down * (change[cell + stride] - change[cell]);
            for (int step = 0; step < FACTOR; step++) {
                values[at + step] += left + (step + 0.5f) / FACTOR * (right - left);
            }
            left = right;
        }
    }
}
