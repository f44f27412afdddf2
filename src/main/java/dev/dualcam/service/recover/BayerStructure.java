package dev.dualcam.service.recover;

import dev.dualcam.media.StillFormat;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Measures how much a stretch of memory looks like a shuffled Bayer picture. */
final class BayerStructure {
    /** The logarithm of a difference, so that a few sharp edges do not outweigh many smooth pixels. */
    private static final int[] COST = IntStream.range(0, 256)
            .map(d -> (int) Math.round(64 * Math.log1p(d)))
            .toArray();

    private static final int BANDS = 12;
    private static final int SAMPLES_PER_BAND = 1024;
    /** Random bytes cost about 260 each, and the busiest photographs at high gain about 200. */
    private static final int HIGHEST_PICTURE_COST = 235;
    /** Wrong row lengths to compare with. They are many, so that one of them matches the period of any steady tone. */
    private static final int FIRST_DECOY = 6;

    private static final int LAST_DECOY = 80;
    /** By how much the true row length must beat every wrong one. Chance reaches about 2. */
    private static final double LEAST_ADVANTAGE = 4;

    private final byte[] memory;

    BayerStructure(byte[] memory) {
        this.memory = memory;
    }

    /** How unlike two bytes are. Outside the memory, everything is unlike. */
    int cost(int at, int distance) {
        boolean inside = at - distance >= 0 && at < memory.length;
        return inside ? COST[Math.abs((memory[at] & 0xFF) - (memory[at - distance] & 0xFF))] : HIGHEST_PICTURE_COST;
    }

    /** Whether each pixel resembles the one two rows up, all the way down, as nothing but a picture's pixels do. */
    boolean holdsPicture(Placement place) {
        if (!place.fitsIn(memory.length) || hasBlankRow(place)) {
            return false;
        }
        int lag = place.twoRows();
        double total = 0;
        for (int band = 0; band < BANDS; band++) {
            double cost = bandCost(place, band, lag);
            if (cost > HIGHEST_PICTURE_COST) {
                return false;
            }
            total += cost / BANDS;
        }
        for (int shift = FIRST_DECOY; shift <= LAST_DECOY; shift++) {
            if (meanCost(place, lag - shift) < total + LEAST_ADVANTAGE) {
                return false;
            }
        }
        return !repeatsSooner(place, total);
    }

    /** How much sharper the jumps between half rows are than those between neighbours within one. */
    double seam(Placement place) {
        int half = place.format().storedWidth() / 2;
        long seams = 0;
        long within = 0;
        int count = 0;
        for (int at = place.start() + half; at < place.pixelsEnd(); at += half) {
            seams += cost(at, 1);
            within += Math.max(cost(at - 1, 1), cost(at + 1, 1));
            count++;
        }
        return (double) (seams - within) / count;
    }

    /** Quarter-size pictures also repeat at the full size's row length, but more closely at their own. */
    private boolean repeatsSooner(Placement place, double cost) {
        boolean fullSize = place.format() == StillFormat.CIF || place.format() == StillFormat.VGA;
        if (!fullSize) {
            return false;
        }
        int quarterRow = place.format().storedWidth() / 4;
        return meanCost(place, place.twoRows() / 2) < cost
                && seam(new Placement(place.start() + quarterRow, place.format())) > seam(place) / 2
                && seam(place) > 0;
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

    private double meanCost(Placement place, int lag) {
        double total = 0;
        for (int band = 0; band < BANDS; band++) {
            total += bandCost(place, band, lag);
        }
        return total / BANDS;
    }

    private double bandCost(Placement place, int band, int lag) {
        int first = place.start() + place.twoRows();
        int bandBytes = (place.pixelsEnd() - first) / BANDS;
        long total = 0;
        for (int sample = 0; sample < SAMPLES_PER_BAND; sample++) {
            total += cost(first + band * bandBytes + (int) ((long) sample * bandBytes / SAMPLES_PER_BAND), lag);
        }
        return (double) total / SAMPLES_PER_BAND;
    }
}
