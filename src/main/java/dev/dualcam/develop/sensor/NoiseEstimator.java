package dev.dualcam.develop.sensor;

import dev.dualcam.media.Exposure;
import dev.dualcam.media.RawFrame;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures noise from one frame, after Ponomarenko and others (2007). Blocks of 4 x 4 pixels of one colour are ranked
 * by their coarse detail, and the noise is read from the fine detail of the plainest; in pure noise the two are
 * independent, so choosing does not bias it. Stripes have no part in either.
 */
public final class NoiseEstimator {
    private static final int BLOCK_PIXELS = 8;
    private static final int LEVELS = 10;
    private static final int FEWEST_BLOCKS = 400;
    private static final int MOST_BLOCKS = 8000;
    private static final double PLAIN_SHARE = 0.12;
    /** Texture only ever adds, so a level that lies above the line counts for less than one below it. */
    private static final double ABOVE_LINE_WEIGHT = 0.15;

    private record Block(float code, float coarse, float fine) {}

    private NoiseEstimator() {}

    /** The exposure matters only for a frame that is too small or too burnt out to measure. */
    public static NoiseModel estimate(RawFrame frame, Exposure exposure) {
        List<Block> blocks = blocks(frame);
        if (blocks.size() < FEWEST_BLOCKS) {
            return NoiseModel.guess(exposure);
        }
        blocks.sort((one, other) -> Float.compare(one.code, other.code));
        double[] signal = new double[LEVELS];
        double[] variance = new double[LEVELS];
        for (int level = 0; level < LEVELS; level++) {
            List<Block> alike = blocks.subList(level * blocks.size() / LEVELS, (level + 1) * blocks.size() / LEVELS);
            alike.sort((one, other) -> Float.compare(one.coarse, other.coarse));
            int plain = (int) (PLAIN_SHARE * alike.size());
            for (Block block : alike.subList(0, plain)) {
                signal[level] += Math.max(0.0, block.code - Codes.NOMINAL_BLACK) / plain;
                variance[level] += block.fine / plain;
            }
            variance[level] = Math.max(variance[level], NoiseModel.ROUNDING_VARIANCE);
        }
        return fitLine(signal, variance);
    }

    private static NoiseModel fitLine(double[] signal, double[] variance) {
        double dark = Double.MAX_VALUE;
        double slope = 0;
        for (int round = 0; round < 5; round++) {
            double total = 0;
            double sumX = 0;
            double sumY = 0;
            double sumXx = 0;
            double sumXy = 0;
            for (int level = 0; level < LEVELS; level++) {
                boolean above = variance[level] > 1.2 * (dark + slope * signal[level]);
                double weight = (above ? ABOVE_LINE_WEIGHT : 1) / (variance[level] * variance[level]);
                total += weight;
                sumX += weight * signal[level];
                sumY += weight * variance[level];
                sumXx += weight * signal[level] * signal[level];
                sumXy += weight * signal[level] * variance[level];
            }
            // The added spread flattens the line where all levels are alike, and the limit keeps it above zero.
            slope = (sumXy - sumX * sumY / total) / (sumXx - sumX * sumX / total + total);
            slope = Math.max(0, Math.min(slope, 0.9 * sumY / (sumX + total)));
            dark = (sumY - slope * sumX) / total;
        }
        return new NoiseModel((float) dark, (float) slope);
    }

    private static List<Block> blocks(RawFrame frame) {
        int pitch = Math.max(BLOCK_PIXELS, (int) Math.sqrt(4.0 * frame.codes().length / MOST_BLOCKS));
        List<Block> blocks = new ArrayList<>();
        int[] block = new int[16];
        for (int y = 0; y + BLOCK_PIXELS <= frame.height(); y += pitch) {
            for (int x = 0; x + BLOCK_PIXELS <= frame.width(); x += pitch) {
                for (int site = 0; site < 4; site++) {
                    if (readUnclipped(frame, x + site % 2, y + site / 2, block)) {
                        blocks.add(describe(block));
                    }
                }
            }
        }
        return blocks;
    }

    private static boolean readUnclipped(RawFrame frame, int left, int top, int[] block) {
        int highest = 0;
        for (int at = 0; at < block.length; at++) {
            block[at] = frame.code(left + 2 * (at & 3), top + 2 * (at >> 2));
            highest = Math.max(highest, block[at]);
        }
        return highest < Codes.CLIPPED;
    }

    private static Block describe(int[] block) {
        for (int line = 0; line < 4; line++) {
            walsh(block, 4 * line, 1);
        }
        for (int line = 0; line < 4; line++) {
            walsh(block, line, 4);
        }
        float coarse = 0;
        float fine = 0;
        for (int at = 4; at < block.length; at++) {
            float energy = block[at] * block[at] / 16f;
            if ((at & 3) + (at >> 2) <= 3) {
                coarse += energy;
            } else {
                fine += energy / 6;
            }
        }
        return new Block(block[0] / 16f, coarse, fine);
    }

    /** The Walsh transform of four values, from coarse to fine. */
    private static void walsh(int[] block, int start, int step) {
        int outerSum = block[start] + block[start + 3 * step];
        int outerDifference = block[start] - block[start + 3 * step];
        int innerSum = block[start + step] + block[start + 2 * step];
        int innerDifference = block[start + step] - block[start + 2 * step];
        block[start] = outerSum + innerSum;
        block[start + step] = outerDifference + innerDifference;
        block[start + 2 * step] = outerSum - innerSum;
        block[start + 3 * step] = outerDifference - innerDifference;
    }
}
