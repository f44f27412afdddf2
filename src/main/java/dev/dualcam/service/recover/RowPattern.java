package dev.dualcam.service.recover;

import java.util.Arrays;

/**
 * The four half rows that repeat down a picture (red, green, green, blue), averaged over its height, so that the scene
 * fades and the colours remain. Where they begin fixes a start to the byte, within two rows. Any start near the one
 * that was measured can be judged.
 */
final class RowPattern {
    private final int origin;
    private final int half;
    /** For each byte of two rows, its mean difference from the byte half a row before. It is level within a half row. */
    private final double[] colourSteps;
    /** A running total of their costs, over two periods. */
    private final double[] costTotals;

    RowPattern(BayerStructure structure, Placement near) {
        origin = near.start();
        half = near.format().storedWidth() / 2;
        int period = near.twoRows();
        int periods = near.format().storedHeight() / 2 - 2;
        int[] sums = new int[period];
        for (int row = 1; row <= periods; row++) {
            for (int column = 0; column < period; column++) {
                sums[column] += structure.difference(origin + row * period + column, half);
            }
        }
        colourSteps =
                Arrays.stream(sums).mapToDouble(sum -> (double) sum / periods).toArray();
        costTotals = new double[2 * period + 1];
        for (int column = 0; column < 2 * period; column++) {
            costTotals[column + 1] = costTotals[column] + BayerStructure.costOf(sums[column % period] / periods);
        }
    }

    /** How sharply the colour changes between half rows, in sensor codes. */
    double seam(int start) {
        double total = 0;
        for (int at = start; at < start + 4 * half; at += half) {
            total += Math.abs(stepAt(at) + stepAt(at + 1) - stepAt(at - 1) - stepAt(at - 2)) / 2;
        }
        return total / 4;
    }

    /** How much more alike the second and third half rows are than the others, as two greens are. */
    double greens(int start) {
        int period = 4 * half;
        int third = Math.floorMod(start - origin + 2 * half, period);
        return costTotals[period] / period - (costTotals[third + half] - costTotals[third]) / half;
    }

    private double stepAt(int address) {
        return colourSteps[Math.floorMod(address - origin, 4 * half)];
    }
}
