package dev.dualcam.develop.plane;

/**
 * The orthonormal 8 x 8 cosine transform of many blocks at once, in place. Each of the 64 positions has an array with
 * one value a block, so the whole transform is one small loop that the JIT vectorises, applied in the order of Chen,
 * Smith and Fralick (1977).
 */
public final class BlockDct {
    public static final int SIDE = 8;
    public static final int AREA = SIDE * SIDE;

    /** Eight arrays of this many blocks fit in the fastest cache. */
    private static final int BATCH = 960;

    /** The frequency that ends up at each position of a row or column. Signs are arbitrary. */
    private static final int[] FREQUENCY = {0, 4, 6, 2, 7, 5, 3, 1};

    /** Each step is its own inverse. Angles are in sixteenths of pi. */
    private record Step(int first, int second, float cos, float sin) {
        Step(int first, int second, int angle) {
            this(first, second, (float) Math.cos(angle * Math.PI / 16), (float) Math.sin(angle * Math.PI / 16));
        }
    }

    private static final Step[] STEPS = {
        new Step(0, 7, 4),
        new Step(1, 6, 4),
        new Step(2, 5, 4),
        new Step(3, 4, 4),
        new Step(0, 3, 4),
        new Step(1, 2, 4),
        new Step(0, 1, 4),
        new Step(3, 2, 2),
        new Step(6, 5, 4),
        new Step(7, 6, 4),
        new Step(4, 5, 4),
        new Step(7, 4, 1),
        new Step(6, 5, -3)
    };

    private BlockDct() {}

    public static int frequency(int position) {
        return FREQUENCY[position];
    }

    public static void forward(float[][] blocks) {
        transform(blocks, false);
    }

    public static void inverse(float[][] blocks) {
        transform(blocks, true);
    }

    private static void transform(float[][] blocks, boolean backwards) {
        for (int row = 0; row < SIDE; row++) {
            transformLine(blocks, row * SIDE, 1, backwards);
        }
        for (int column = 0; column < SIDE; column++) {
            transformLine(blocks, column, SIDE, backwards);
        }
    }

    private static void transformLine(float[][] blocks, int start, int stride, boolean backwards) {
        int length = blocks[0].length;
        for (int from = 0; from < length; from += BATCH) {
            for (int count = 0; count < STEPS.length; count++) {
                Step step = STEPS[backwards ? STEPS.length - 1 - count : count];
                reflect(
                        blocks[start + step.first * stride],
                        blocks[start + step.second * stride],
                        step,
                        from,
                        Math.min(length, from + BATCH));
            }
        }
    }

    private static void reflect(float[] first, float[] second, Step step, int from, int to) {
        float cos = step.cos;
        float sin = step.sin;
        for (int block = from; block < to; block++) {
            float one = first[block];
            float other = second[block];
            first[block] = cos * one + sin * other;
            second[block] = sin * one - cos * other;
        }
    }
}
