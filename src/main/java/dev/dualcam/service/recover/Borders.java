package dev.dualcam.service.recover;

import dev.dualcam.media.StillFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Finds where pictures of one format may start, by the break in the data above their first row and below their last. */
final class Borders {
    /** The weakest break that is evidence on its own, as a mean cost per byte. */
    private static final double LEAST_BREAK = 12;

    /** A sensor's column stripes reach about this. */
    private static final double LEAST_SEAM = 7;
    /** Filters that overlap make weak seams, but the two greens still match more closely than chance, which gives about 5. */
    private static final double LEAST_GREENS = 15;

    /** In a scene with colour, even a seam this faint helps to fix a start. In one without, it is noise. */
    private static final double FAINTEST_SEAM = 2.5;

    /** These two were chosen by trial, on dumps of simulated pictures. */
    private static final double SEAM_WEIGHT = 10;

    private static final double GREENS_WEIGHT = 2;

    private static final int ALIGNMENT = 8;
    private static final double ALIGNMENT_BONUS = 0.3;

    private final BayerStructure structure;
    private final StillFormat format;
    private final int lastStart;
    private final int lag;
    /** Running total of each byte's cost against the one two rows up. It wraps, but differences stay right. */
    private final int[] totals;

    Borders(BayerStructure structure, StillFormat format, int memoryBytes) {
        this.structure = structure;
        this.format = format;
        this.lastStart = memoryBytes - format.sizeBytes();
        this.lag = 2 * format.storedWidth();
        this.totals = new int[memoryBytes + lag + 1];
        for (int at = 0; at + 1 < totals.length; at++) {
            totals[at + 1] = totals[at] + structure.cost(at, lag);
        }
    }

    /** The starts at which both breaks are clear, and together the strongest within a few rows. */
    List<Placement> candidates() {
        List<Placement> found = new ArrayList<>();
        int best = -1;
        for (int start = 0; start <= lastStart + 2 * lag; start++) {
            if (start <= lastStart && weakerBreak(start) > LEAST_BREAK && (best < 0 || breaks(start) > breaks(best))) {
                best = start;
            } else if (best >= 0 && start - best >= 2 * lag) {
                found.add(new Placement(best, format));
                best = -1;
            }
        }
        return found;
    }

    /** The best start within a few rows of a candidate, and those a row pair to either side, for neighbours to decide. */
    List<Placement> refine(Placement rough) {
        RowPattern pattern = new RowPattern(structure, rough);
        int best = rough.start();
        for (int start = Math.max(0, best - 2 * lag); start <= Math.min(lastStart, rough.start() + 2 * lag); start++) {
            best = evidence(start, pattern) > evidence(best, pattern) ? start : best;
        }
        return List.of(
                new Placement(best, format), new Placement(best - lag, format), new Placement(best + lag, format));
    }

    /** How strongly the data says that a picture starts just here; empty if it speaks against it. */
    OptionalDouble evidence(Placement place) {

        RowPattern pattern = new RowPattern(structure, place);
        boolean plausible = weakerBreak(place.start()) > LEAST_BREAK
                || pattern.seam(place.start()) > LEAST_SEAM
                || pattern.greens(place.start()) > LEAST_GREENS;
        return plausible
                ? OptionalDouble.of(evidence(place.start(), pattern) - strongestBreakInside(place))
                : OptionalDouble.empty();
    }

    private double evidence(int start, RowPattern pattern) {
        double greens = pattern.greens(start);
        double leastSeam = greens > LEAST_GREENS ? FAINTEST_SEAM : LEAST_SEAM;
        return breaks(start)
                + SEAM_WEIGHT * Math.log(Math.max(1, pattern.seam(start) / leastSeam))
                + GREENS_WEIGHT * greens
                + (start % ALIGNMENT == 0 ? ALIGNMENT_BONUS : 0);
    }

    /** A stretch that runs from one entry into another has their border somewhere within it. */
    private double strongestBreakInside(Placement place) {
        double strongest = 0;
        for (int at = place.start() + 3 * lag; at < place.pixelsEnd() - 4 * lag; at += lag / 4) {
            strongest = Math.max(strongest, mean(at) - Math.min(mean(at - lag), mean(at + lag)));
        }
        return strongest;
    }

    private double breaks(int start) {
        return breakAbove(start) + breakBelow(start);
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
