package dev.dualcam.develop.sensor;

import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Tells stuck and hot pixels from stars and catchlights in one frame. Both stand out from their neighbours of the same
 * colour; but light comes through a lens and spills on to the four pixels next door, and a defect does not. Allocates
 * nothing. Not thread-safe.
 *
 * <p>The margins were chosen to balance the error of defects missed against that of true detail removed.
 */
final class DefectFinder {
    /** What one frame says about a pixel. */
    enum Verdict {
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
    /** Few real points just fill a pixel, so those need more spill to be believed. */
    private static final float LEAST_SPILL_WHEN_FULL = 0.06f;

    private static final float MOST_SUSPECT_SPILL = 0.2f;
    /** Specks of less contrast than this are common in real surfaces. */
    private static final float LEAST_CONTRAST = 0.15f;
    /** Another speck counts if it is this share of the pixel's size. */
    private static final float SPECK_SHARE = 0.42f;

    /** A pixel this bright, and this many times brighter than its spill and the texture, is bad even among stars. */
    private static final int GLARING_CODES = 30;

    private static final int GLARING_MARGIN = 25;

    private static final int DEAD_CODE = 3;

    private final int[] ring = new int[8];
    private final NoiseModel noise;
    /** For each level of the four nearest neighbours, four times the difference that is worth a closer look. */
    private final int[] limits = new int[256];

    DefectFinder(NoiseModel noise) {
        this.noise = noise;
        Arrays.setAll(limits, code ->
                (int) (4 * Math.hypot(SUSPECT_DEVIATIONS * noise.deviation(code), LEAST_EXCESS_CODES)));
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

    /** The next column from {@code fromX} whose pixel deserves judging, or the frame's width. */
    int nextCandidate(RawFrame frame, int fromX, int y) {
        int width = frame.width();
        byte[] codes = frame.codes();
        int row = y * width;
        int above = Surroundings.inside(y - 2, frame.height()) * width;
        int below = Surroundings.inside(y + 2, frame.height()) * width;
        for (int x = fromX; x < width; x++) {
            int around = (codes[above + x] & 0xFF)
                    + (codes[below + x] & 0xFF)
                    + (codes[row + Surroundings.inside(x - 2, width)] & 0xFF)
                    + (codes[row + Surroundings.inside(x + 2, width)] & 0xFF);
            if (Math.abs(4 * (codes[row + x] & 0xFF) - around) > limits[around >> 2]) {
                return x;
            }
        }
        return width;
    }

    Verdict judge(RawFrame frame, int x, int y) {
        int code = frame.code(x, y);
        if (!standsOut(frame, x, y, code)) {
            return Verdict.SOUND;
        }
        Arrays.sort(ring);
        // The second extreme is the yardstick, so that two defects close together do not hide each other.
        int low = ring[1];
        int high = ring[ring.length - 2];
        if (code <= DEAD_CODE
                && Math.min(low, Codes.NOMINAL_BLACK) - code > SUSPECT_DEVIATIONS * noise.deviation(0) + 2) {
            return Verdict.DEFECT;
        }
        float background = 0.5f * (ring[3] + ring[4]);
        boolean bright = code > background;
        float excess = Math.abs(code - background);
        float margin = bright ? code - high : low - code;
        float deviation = noise.deviation(background);
        float texture = Math.max(0, high - low - 2 * deviation);
        float spill = (bright ? 1 : -1) * Surroundings.spill(frame, x, y) - deviation;
        if (excess > LEAST_EXCESS_CODES + DEFECT_DEVIATIONS * deviation) {
            boolean atLimit = code >= Codes.CLIPPED || code <= DEAD_CODE;
            boolean glaring =
                    bright && excess > GLARING_CODES + GLARING_MARGIN * (texture + Math.max(0, spill + deviation / 2));
            boolean defect = atLimit
                    ? margin > 0.2f * texture && spill < LEAST_SPILL_WHEN_FULL * excess + 0.3f * texture
                    : margin > texture + LEAST_CONTRAST * (background - Codes.NOMINAL_BLACK)
                            && spill < LEAST_SPILL * excess
                            && (glaring
                                    || !Surroundings.speckled(
                                            frame,
                                            x,
                                            y,
                                            Math.max(SPECK_SHARE * excess, DEFECT_DEVIATIONS * deviation)));
            if (defect) {
                return Verdict.DEFECT;
            }
        }
        return margin > 0.3f * texture && spill < MOST_SUSPECT_SPILL * excess ? Verdict.SUSPECT : Verdict.SOUND;
    }

    /** Fills the ring, and says whether the pixel passes all of it but one, upwards or downwards. */
    private boolean standsOut(RawFrame frame, int x, int y, int code) {
        int lower = 0;
        int higher = 0;
        int count = 0;
        for (int down = -2; down <= 2; down += 2) {
            for (int across = -2; across <= 2; across += down == 0 ? 4 : 2) {
                int neighbour = Surroundings.code(frame, x + across, y + down);
                ring[count++] = neighbour;
                lower += neighbour < code ? 1 : 0;
                higher += neighbour > code ? 1 : 0;
            }
        }
        return Math.max(lower, higher) >= ring.length - 1;
    }
}
