package dev.dualcam.service.recover;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Measures how much a stretch of memory looks like a shuffled Bayer picture. */
final class BayerStructure {
    /** The logarithm of a difference, so that a few sharp edges do not outweigh many smooth pixels. */
    private static final int[] COST = IntStream.range(0, 256)
            .map(d -> (int) Math.round(64 * Math.log1p(d)))
            .toArray();

    private static final int BANDS = 12;
    private static final int SAMPLES_PER_BAND = 512;
    /** Random bytes cost about 260 each, and the busiest photographs at high gain about 200. */
    private static final int HIGHEST_PICTURE_COST = 235;
    /** Errors in the row length to compare the true one with. */
    private static final int[] DECOYS = {7, 13, 29, 47};
    /** By how much the true row length must beat them. Chance reaches about 2. */
    private static final double LEAST_ADVANTAGE = 3;
    /** The span over which a gradient is taken: wide enough to stand out from noise. */
    private static final int GRADIENT_BYTES = 4;

    private final byte[] memory;

    BayerStructure(byte[] memory) {
        this.memory = memory;
    }

    static int costOf(int difference) {
        return COST[Math.min(COST.length - 1, Math.abs(difference))];
    }

    /** How unlike two bytes are. Outside the memory, everything is unlike. */
    int cost(int at, int distance) {
        boolean inside = at - distance >= 0 && at < memory.length;
        return inside ? costOf(difference(at, distance)) : HIGHEST_PICTURE_COST;
    }

    /** Whether each pixel resembles the one two rows up, all the way down, as nothing but a picture's pixels do. */
    boolean holdsPicture(Placement place) {
        if (!place.fitsIn(memory.length) || hasBlankRow(place)) {
            return false;
        }
        double[] bands = bandCosts(place, place.twoRows());
        double cost = mean(bands);
        double decoyCost = Arrays.stream(DECOYS)
                .mapToDouble(error -> mean(bandCosts(place, place.twoRows() - error)))
                .average()
                .orElseThrow();
        return Arrays.stream(bands).allMatch(band -> band <= HIGHEST_PICTURE_COST)
                && decoyCost - cost >= LEAST_ADVANTAGE
                && hasQuarterRows(place) == place.isQuarterSize();
    }

    /** One full-size row is as long as two quarter-size ones, so the two sizes are easily taken for each other. */
    private boolean hasQuarterRows(Placement place) {
        int quarterRow = place.format().storedWidth() / (place.isQuarterSize() ? 1 : 2);
        // In a full-size picture the nearer of these has the other colour.
        if (mean(bandCosts(place, 2 * quarterRow)) > mean(bandCosts(place, 4 * quarterRow)) + 1) {
            return false;
        }
        // That tells nothing in a grey scene. But only in a quarter-size one does the scene repeat this soon.
        return 3 * gradientAgreement(place, quarterRow / 2) > gradientAgreement(place, quarterRow);
    }

    private int gradientAgreement(Placement place, int lag) {
        int agreement = 0;
        for (int at = place.start() + place.twoRows(); at < place.pixelsEnd(); at += 7) {
            agreement += Integer.signum(difference(at, GRADIENT_BYTES) * difference(at - lag, GRADIENT_BYTES));
        }
        return agreement;
    }

    /** Memory that was never used holds one value, and a sensor never gives 0 or 255. */
    private boolean hasBlankRow(Placement place) {
        int width = place.format().storedWidth();
        for (int row = place.start(); row < place.pixelsEnd(); row += width) {
            boolean blank = memory[row] == 0 || memory[row] == (byte) 0xFF;
            if (blank && Arrays.equals(memory, row, row + width - 1, memory, row + 1, row + width)) {
                return true;
            }
        }
        return false;
    }

    private double[] bandCosts(Placement place, int lag) {
        int first = place.start() + 2 * place.twoRows();
        int bandBytes = (place.pixelsEnd() - first) / BANDS;
        double[] costs = new double[BANDS];
        for (int band = 0; band < BANDS; band++) {
            int total = 0;
            for (int sample = 0; sample < SAMPLES_PER_BAND; sample++) {
                total += cost(first + band * bandBytes + sample * bandBytes / SAMPLES_PER_BAND, lag);
            }
            costs[band] = (double) total / SAMPLES_PER_BAND;
        }
        return costs;
    }

    int difference(int at, int distance) {
        return (memory[at] & 0xFF) - (memory[at - distance] & 0xFF);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
