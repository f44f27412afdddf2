package dev.dualcam.develop.denoise;

import dev.dualcam.develop.plane.Plane;
import java.util.Arrays;

/**
 * Averages each pixel with those around it that have its brightness and colour once denoised: a joint bilateral filter
 * (Petschnigg and others, 2004). That clears the ripples which shrinking cosines leaves beside edges, and blotches
 * wider than a block. Short runs of pixels are copied side by side, so that the JIT vectorises the loops. Not
 * thread-safe.
 */
final class BilateralFilter {
    /** The most that the margin of a band allows. */
    private static final int RADIUS = 12;

    /** Pairs of opposite neighbours. They lie on a sunflower's spiral, which covers the disc without a pattern. */
    private static final int PAIRS = 20;

    private static final double GOLDEN_HALF_TURN = Math.PI * (Math.sqrt(5) - 1) / 2;
    /** Above a half, it crowds the neighbours towards the centre. */
    private static final double CROWDING = 0.7;
    /** The squared difference, in noise variances, at which a neighbour counts a quarter. */
    private static final float TOLERANCE = 0.7f;

    private static final float LEAST_TOLERANCE = 0.3f;
    /** What a squared difference counts for in brightness, red less blue, and magenta less green. */
    private static final float[] IMPORTANCE = {1, 0.15f, 0.3f};

    private static final int RUN = 512;

    private final float[][] guides;
    private final float[] variance;
    private final float colourImportance;
    private final int[] offsets = new int[2 * PAIRS + 1];
    private final float[][] centres;
    private final float[][] sums;
    private final float[][] neighbours;
    private final float[] tolerances = new float[RUN];
    private final float[] weights = new float[RUN];
    private final float[] totals = new float[RUN];

    /** The guides, which are copied, are the brightness and then any colour differences, which a gain evens out more. */
    BilateralFilter(Plane variance, float colourGain, float[]... guides) {
        colourImportance = 1 / colourGain;
        this.guides = Arrays.stream(guides).map(float[]::clone).toArray(float[][]::new);
        this.variance = variance.values();
        centres = new float[guides.length][RUN];
        neighbours = new float[guides.length][RUN];
        sums = new float[guides.length][RUN];
        for (int pair = 0; pair < PAIRS; pair++) {
            double radius = 1 + (RADIUS - 1) * Math.pow(pair / (PAIRS - 1.0), CROWDING);
            int across = (int) Math.round(radius * Math.cos(pair * GOLDEN_HALF_TURN));
            int down = (int) Math.round(radius * Math.sin(pair * GOLDEN_HALF_TURN));
            offsets[2 * pair + 1] = down * variance.width() + across;
            offsets[2 * pair + 2] = -offsets[2 * pair + 1];
        }
    }

    /** Fills one result for each guide, but for its margin. The first is averaged from {@code brightness}. */
    void apply(float[] brightness, float[]... results) {
        int reach = Arrays.stream(offsets).max().orElseThrow();
        for (int start = reach; start < variance.length - reach; start += RUN) {
            int count = Math.min(RUN, variance.length - reach - start);
            begin(start, count);
            for (int offset : offsets) {
                weigh(start + offset, count);
                System.arraycopy(brightness, start + offset, neighbours[0], 0, count);
                for (int plane = 0; plane < guides.length; plane++) {
                    addWeighted(sums[plane], neighbours[plane], weights);
                }
            }
            for (int plane = 0; plane < guides.length; plane++) {
                for (int at = 0; at < count; at++) {
                    results[plane][start + at] = sums[plane][at] / totals[at];
                }
            }
        }
    }

    private void begin(int start, int count) {
        for (int plane = 0; plane < guides.length; plane++) {
            System.arraycopy(guides[plane], start, centres[plane], 0, count);
            Arrays.fill(sums[plane], 0);
        }
        Arrays.fill(totals, 0);
        for (int at = 0; at < count; at++) {
            tolerances[at] = TOLERANCE * variance[start + at] + LEAST_TOLERANCE;
        }
    }

    private void weigh(int start, int count) {
        System.arraycopy(tolerances, 0, weights, 0, count);
        for (int plane = 0; plane < guides.length; plane++) {
            System.arraycopy(guides[plane], start, neighbours[plane], 0, count);
            float importance = IMPORTANCE[plane] * (plane == 0 ? 1 : colourImportance);
            addSquaredDifferences(weights, centres[plane], neighbours[plane], importance);
        }
        toWeights(weights, tolerances, totals);
    }

    private static void addSquaredDifferences(float[] distances, float[] first, float[] second, float importance) {
        for (int at = 0; at < distances.length; at++) {
            float difference = first[at] - second[at];
            distances[at] += importance * difference * difference;
        }
    }

    private static void toWeights(float[] distances, float[] tolerances, float[] totals) {
        for (int at = 0; at < distances.length; at++) {
            float likeness = tolerances[at] / distances[at];
            distances[at] = likeness * likeness;
            totals[at] += likeness * likeness;
        }
    }

    private static void addWeighted(float[] sums, float[] values, float[] weights) {
        for (int at = 0; at < sums.length; at++) {
            sums[at] += weights[at] * values[at];
        }
    }
}
