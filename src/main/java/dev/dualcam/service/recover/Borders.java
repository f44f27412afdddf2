package dev.dualcam.service.recover;

import dev.dualcam.media.StillFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds where pictures of one format may start, by the break in the data above their first row and below their last. */
final class Borders {
    /** The weakest break worth a closer look, as a mean cost per byte. */
    private static final double LEAST_BREAK = 6;
    /** Seams fix a start to the byte. They are capped, as a strong upright edge in the scene looks just like one. */
    private static final double SEAM_CAP = 24;

    private static final int ALIGNMENT = 8;
    private static final double ALIGNMENT_BONUS = 1.5;

    private final BayerStructure structure;
    private final StillFormat format;
    private final int memoryBytes;
    private final int lag;
    /** Running total of each byte's cost against the one two rows up. It wraps, but differences stay right. */
    private final int[] totals;

    Borders(BayerStructure structure, StillFormat format, int memoryBytes) {
        this.structure = structure;
        this.format = format;
        this.memoryBytes = memoryBytes;
        this.lag = 2 * format.storedWidth();
        this.totals = new int[memoryBytes + lag + 1];
        for (int at = 0; at + 1 < totals.length; at++) {
            totals[at + 1] = totals[at] + structure.cost(at, lag);
        }
    }

    /** The starts at which the breaks are strongest within a few rows. */
    List<Placement> candidates() {
        List<Placement> found = new ArrayList<>();
        int last = memoryBytes - format.sizeBytes();
        int best = -1;
        double bestStrength = LEAST_BREAK;
        for (int start = 0; start <= last + 2 * lag; start++) {
            double strength = start <= last ? weakerBreak(start) : 0;
            if (strength > bestStrength) {
                best = start;
                bestStrength = strength;
            } else if (best >= 0 && start - best >= 2 * lag) {
                found.add(new Placement(best, format));
                best = -1;
                bestStrength = LEAST_BREAK;
            }
        }
        return found;
    }

    /** The best start within two rows of a rough one. */
    Placement refine(Placement rough) {
        int last = memoryBytes - format.sizeBytes();
        return IntStream.rangeClosed(Math.max(0, rough.start() - lag), Math.min(last, rough.start() + lag))
                .mapToObj(start -> new Placement(start, format))
                .map(place -> Map.entry(place, evidence(place)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** How strongly the data says that a picture starts just here. */
    double evidence(Placement place) {
        return breakAbove(place.start())
                + breakBelow(place.start())
                + Math.min(SEAM_CAP, structure.seam(place))
                + (place.start() % ALIGNMENT == 0 ? ALIGNMENT_BONUS : 0);
    }

    /** A stretch across two pictures, or the rest of one that was partly overwritten, lacks a break at one end. */
    boolean isPlausible(Placement place) {
        return weakerBreak(place.start()) > LEAST_BREAK
                || (structure.seam(place) > 0
                        && breakAbove(place.start()) + breakBelow(place.start()) > LEAST_BREAK
                        && weakerBreak(place.start()) > 0);
    }

    private double weakerBreak(int start) {
        return Math.min(breakAbove(start), breakBelow(start));
    }

    private double breakAbove(int start) {
        return mean(start) - mean(start + lag);
    }

    private double breakBelow(int start) {
        int end = start + format.storedWidth() * format.storedHeight();
        return mean(end) - mean(end - lag);
    }

    private double mean(int from) {
        return (double) (totals[from + lag] - totals[from]) / lag;
    }
}
