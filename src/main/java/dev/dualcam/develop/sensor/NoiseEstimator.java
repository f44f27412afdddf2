package dev.dualcam.develop.sensor;

import dev.dualcam.develop.plane.BlockDct;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.RawFrame;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures noise from one frame, after Ponomarenko and others (2007). Blocks of 8 x 8 pixels are ranked
 * by their coarse detail, and the noise is read from the fine detail of the plainest; in pure noise the two are
 * independent, so choosing does not bias it. Stripes have no part in either.
 */
public final class NoiseEstimator {
    private static final int SIDE = BlockDct.SIDE;
    private static final int LEVELS = 10;
    private static final int FEWEST_BLOCKS = 400;
    private static final int MOST_BLOCKS = 3000;
    private static final double PLAIN_SHARE = 0.06;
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
        int pitch = 2 * (int) Math.max(2, Math.round(Math.sqrt((double) frame.codes().length / MOST_BLOCKS) / 2));
        int columns = Math.max(0, (frame.width() - SIDE + pitch) / pitch);
        int rows = Math.max(0, (frame.height() - SIDE + pitch) / pitch);
        float[][] lanes = new float[BlockDct.AREA][columns * rows];
        float[] means = new float[columns * rows];
        for (int block = 0; block < means.length; block++) {
            means[block] = gather(frame, block % columns * pitch, block / columns * pitch, lanes, block);
        }
        BlockDct.forward(lanes);
        float[] coarse = new float[means.length];
        float[] fine = new float[means.length];
        int fineCount = 0;
        for (int position = 0; position < BlockDct.AREA; position++) {
            int across = BlockDct.frequency(position % SIDE);
            int down = BlockDct.frequency(position / SIDE);
            // The highest frequency each way is left out of the fine detail, because the mosaic carries colour there.
            if (across + down >= 9 && across + down <= 11 && Math.max(across, down) < SIDE - 1) {
                addEnergy(lanes[position], fine);
                fineCount++;
            } else if (down > 0 && across + down > 2) {
                addEnergy(lanes[position], coarse);
            }
        }
        List<Block> blocks = new ArrayList<>();
        for (int block = 0; block < means.length; block++) {
            if (!Float.isNaN(means[block])) {
                blocks.add(new Block(means[block], coarse[block], fine[block] / fineCount));
            }
        }
        return blocks;
    }

    /** Copies a block less each colour's own mean. Returns its mean code, or NaN if any of it is clipped. */
    private static float gather(RawFrame frame, int left, int top, float[][] lanes, int block) {
        float total = 0;
        for (int site = 0; site < 4; site++) {
            int sum = 0;
            for (int y = site / 2; y < SIDE; y += 2) {
                for (int x = site % 2; x < SIDE; x += 2) {
                    int code = frame.code(left + x, top + y);
                    if (code >= Codes.CLIPPED) {
                        return Float.NaN;
                    }
                    sum += code;
                }
            }
            for (int y = site / 2; y < SIDE; y += 2) {
                for (int x = site % 2; x < SIDE; x += 2) {
                    lanes[y * SIDE + x][block] = frame.code(left + x, top + y) - sum * (4f / BlockDct.AREA);
                }
            }
            total += sum;
        }
        return total / BlockDct.AREA;
    }

    private static void addEnergy(float[] lane, float[] energy) {
        for (int block = 0; block < lane.length; block++) {
            energy[block] += lane[block] * lane[block];
        }
    }
}
