package dev.dualcam.develop.light;

import static dev.dualcam.develop.light.ChromaMap.SIDE;
import static dev.dualcam.develop.light.ChromaMap.STEP;

import java.util.Arrays;

/** A bell-shaped spread of steps in {@link Chroma}, by which a map can be moved and blurred. Immutable. */
final class Lobe {
    /** Beyond this many deviations the bell is taken to be 0. */
    private static final double REACH = 4;

    /** For each row or column that a value is in, how much of it goes to every other. */
    private final float[][] alongWarmth;

    private final float[][] alongGreenness;
    private final float height;

    private Lobe(float height, float[][] alongWarmth, float[][] alongGreenness) {
        this.height = height;
        this.alongWarmth = alongWarmth;
        this.alongGreenness = alongGreenness;
    }

    /** The spreads are standard deviations. */
    static Lobe ofHeight(double height, Chroma step, double warmthSpread, double greennessSpread) {
        return new Lobe((float) height, bells(step.warmth(), warmthSpread), bells(step.greenness(), greennessSpread));
    }

    /** One whose values add up to a share. */
    static Lobe ofShare(double share, Chroma step, double warmthSpread, double greennessSpread) {
        double height = share * STEP * STEP / (2 * Math.PI * warmthSpread * greennessSpread);
        return ofHeight(height, step, warmthSpread, greennessSpread);
    }

    /** The same steps, taken backwards. */
    Lobe reversed() {
        return new Lobe(height, transposed(alongWarmth), transposed(alongGreenness));
    }

    /** Adds the moved map to {@code sums}, and allocates nothing. {@code scratch} is one row long. */
    void spread(ChromaMap map, ChromaMap sums, float[] scratch) {
        for (int row = 0; row < SIDE; row++) {
            if (spreadRow(map.rows[row], scratch)) {
                for (int to = 0; to < SIDE; to++) {
                    if (alongWarmth[row][to] > 0) {
                        ChromaMap.add(sums.rows[to], scratch, height * alongWarmth[row][to]);
                    }
                }
            }
        }
    }

    /** Returns whether the row held anything. Values too small to matter are skipped: denormal products are slow. */
    private boolean spreadRow(float[] row, float[] spread) {
        Arrays.fill(spread, 0);
        boolean any = false;
        for (int column = 0; column < SIDE; column++) {
            if (row[column] > ChromaMap.LEAST_CHANCE) {
                ChromaMap.add(spread, alongGreenness[column], row[column]);
                any = true;
            }
        }
        return any;
    }

    private static float[][] bells(double mean, double deviation) {
        float[] bell = new float[2 * SIDE];
        for (int at = 0; at < bell.length; at++) {
            double away = ((at - SIDE) * STEP - mean) / deviation;
            bell[at] = Math.abs(away) < REACH ? (float) Math.exp(-away * away / 2) : 0;
        }
        float[][] bells = new float[SIDE][];
        for (int from = 0; from < SIDE; from++) {
            bells[from] = Arrays.copyOfRange(bell, SIDE - from, 2 * SIDE - from);
        }
        return bells;
    }

    private static float[][] transposed(float[][] table) {
        float[][] turned = new float[SIDE][SIDE];
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                turned[column][row] = table[row][column];
            }
        }
        return turned;
    }
}
