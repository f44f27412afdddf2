package dev.dualcam.develop.sensor;

import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Tells stuck and hot pixels from stars and catchlights in one frame. Both stand out from their neighbours of the same
 * colour; but light comes through a lens and spills on to the four pixels next door, and a defect does not. Allocates
 * nothing. Not thread-safe.
 */
public final class DefectFinder {
    /** What one frame says about a pixel. */
    public enum Verdict {
        SOUND,
        /** Odd, but not so odd that one frame can tell. */
        SUSPECT,
        DEFECT
    }

    private static final float SUSPECT_DEVIATIONS = 3.5f;
    private static final float DEFECT_DEVIATIONS = 5;
    private static final int LEAST_EXCESS_CODES = 5;
    /** The share of a point's excess that the sharpest lens still puts on each adjacent pixel. */
    private static final float LEAST_SPILL = 0.03f;
    /** Few real points just fill a pixel, or read below black, so those need more spill to be believed. */
    private static final float LEAST_SPILL_AT_LIMITS = 0.06f;
    /** How many times the neighbours' own spread a pixel must lie beyond them. */
    private static final float TEXTURE_MARGIN = 4;

    private static final float TEXTURE_MARGIN_AT_LIMITS = 0.7f;
    /** And what share of the light around it: specks of low contrast are common in real surfaces. */
    private static final float CONTRAST_MARGIN = 0.15f;

    private static final float SPILL_DEVIATIONS = 1;
    private static final float SPILL_TEXTURE = 0.1f;
    private static final float DARK_TEXTURE = 2;

    private static final int DEAD_CODE = 3;

    private final int[] ring = new int[8];
    private final NoiseModel noise;

    public DefectFinder(NoiseModel noise) {
        this.noise = noise;
    }

    /** The next column from {@code fromX} whose pixel deserves judging, or the frame's width. */
    public int nextCandidate(RawFrame frame, int fromX, int y) {
        int width = frame.width();
        byte[] codes = frame.codes();
        int row = y * width;
        int above = DefectRepair.inside(y - 2, frame.height()) * width;
        int below = DefectRepair.inside(y + 2, frame.height()) * width;
        for (int x = fromX; x < width; x++) {
            int code = codes[row + x] & 0xFF;
            int around = (codes[above + x] & 0xFF)
                    + (codes[below + x] & 0xFF)
                    + (codes[row + DefectRepair.inside(x - 2, width)] & 0xFF)
                    + (codes[row + DefectRepair.inside(x + 2, width)] & 0xFF);
            float excess = code - 0.25f * around;
            float least = SUSPECT_DEVIATIONS * SUSPECT_DEVIATIONS * noise.variance(0.25f * around);
            if (excess * excess > least + LEAST_EXCESS_CODES * LEAST_EXCESS_CODES || code <= DEAD_CODE) {
                return x;
            }
        }
        return width;
    }

    public Verdict judge(RawFrame frame, int x, int y) {
        int code = frame.code(x, y);
        if (!standsOut(frame, x, y, code)) {
            return Verdict.SOUND;
        }
        Arrays.sort(ring);
        float background = 0.5f * (ring[3] + ring[4]);
        int sign = code > background ? 1 : -1;
        float excess = sign * (code - background);
        float deviation = noise.deviation(background);
        boolean belowBlack = code <= DEAD_CODE && ring[1] - code > LEAST_EXCESS_CODES + 2 * noise.deviation(0);
        if (belowBlack && code < Codes.NOMINAL_BLACK - SUSPECT_DEVIATIONS * noise.deviation(0)) {
            return Verdict.DEFECT;
        }
        // The second extreme is the yardstick, so that two defects close together do not hide each other.
        float margin = sign > 0 ? code - ring[6] : ring[1] - code;
        float texture = Math.max(0, ring[6] - ring[1] - 2 * deviation);
        float spill = sign * spill(frame, x, y);
        boolean atLimit = code >= Codes.CLIPPED || code <= DEAD_CODE;
        boolean clear = atLimit
                ? margin > TEXTURE_MARGIN_AT_LIMITS * texture
                        && spill < LEAST_SPILL_AT_LIMITS * excess + deviation + SPILL_TEXTURE * texture
                : margin > TEXTURE_MARGIN * texture + CONTRAST_MARGIN * (background - Codes.NOMINAL_BLACK)
                        && spill < LEAST_SPILL * excess + SPILL_DEVIATIONS * deviation;
        if (clear
                && excess > LEAST_EXCESS_CODES + DEFECT_DEVIATIONS * deviation
                && (atLimit || sign > 0 || texture < DARK_TEXTURE * deviation)) {
            return Verdict.DEFECT;
        }
        return margin > 0.3f * texture && spill < 0.2f * excess + deviation ? Verdict.SUSPECT : Verdict.SOUND;
    }

    /** The mean excess of the four adjacent pixels. One that is full, alone, may be stuck too, and does not count. */
    private static float spill(RawFrame frame, int x, int y) {
        float sum = 0;
        float fromFull = 0;
        int full = 0;
        for (int side = 0; side < 4; side++) {
            int across = side < 2 ? 2 * side - 1 : 0;
            int down = side < 2 ? 0 : 2 * side - 5;
            float excess = excess(frame, x, y, across, down);
            sum += excess;
            if (DefectRepair.code(frame, x + across, y + down) >= Codes.CLIPPED) {
                fromFull += excess;
                full++;
            }
        }
        return full == 1 ? (sum - fromFull) / 3 : sum / 4;
    }

    /** Fills the ring, and says whether the pixel passes all of it but one, upwards or downwards. */
    private boolean standsOut(RawFrame frame, int x, int y, int code) {
        int lower = 0;
        int higher = 0;
        int count = 0;
        for (int down = -2; down <= 2; down += 2) {
            for (int across = -2; across <= 2; across += down == 0 ? 4 : 2) {
                int neighbour = DefectRepair.code(frame, x + across, y + down);
                ring[count++] = neighbour;
                lower += neighbour < code ? 1 : 0;
                higher += neighbour > code ? 1 : 0;
            }
        }
        return Math.max(lower, higher) >= ring.length - 1;
    }

    /** How far an adjacent pixel lies above its own colour's pixels on either side, across the way from the centre. */
    private static float excess(RawFrame frame, int x, int y, int across, int down) {
        int nextX = x + across;
        int nextY = y + down;
        int one = DefectRepair.code(frame, nextX + 2 * down, nextY + 2 * across);
        int other = DefectRepair.code(frame, nextX - 2 * down, nextY - 2 * across);
        return DefectRepair.code(frame, nextX, nextY) - 0.5f * (one + other);
    }

    /** Marks the pixels that are at least suspect, and those that are defects, by their index in the frame. */
    void search(RawFrame frame, BitSet suspects, BitSet defects) {
        for (int y = 0; y < frame.height(); y++) {
            for (int x = nextCandidate(frame, 0, y); x < frame.width(); x = nextCandidate(frame, x + 1, y)) {
                Verdict verdict = judge(frame, x, y);
                if (verdict != Verdict.SOUND) {
                    suspects.set(y * frame.width() + x);
                    defects.set(y * frame.width() + x, verdict == Verdict.DEFECT);
                }
            }
        }
    }
}
