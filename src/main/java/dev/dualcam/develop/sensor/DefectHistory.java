package dev.dualcam.develop.sensor;

import java.util.BitSet;

/** Defects stay in place from picture to picture, and stars do not. Not thread-safe. */
final class DefectHistory {
    private static final int FEWEST_TO_CONVICT = 3;
    private static final int FEWEST_TO_ACQUIT = 4;
    private static final double CONVICTING_SHARE = 0.3;

    /** For each pixel that was ever suspect, in how many frames. */
    private final int[] votes;

    private final BitSet everSuspect = new BitSet();
    private int frames;

    DefectHistory(int pixels) {
        votes = new int[pixels];
    }

    void add(BitSet suspects) {
        frames++;
        everSuspect.or(suspects);
        for (int at = suspects.nextSetBit(0); at >= 0; at = suspects.nextSetBit(at + 1)) {
            votes[at]++;
        }
    }

    /** Corrects one frame's own findings. */
    void review(BitSet defects) {
        for (int at = everSuspect.nextSetBit(0); at >= 0; at = everSuspect.nextSetBit(at + 1)) {
            if (votes[at] >= Math.max(FEWEST_TO_CONVICT, CONVICTING_SHARE * frames)) {
                defects.set(at);
            } else if (votes[at] == 1 && frames >= FEWEST_TO_ACQUIT) {
                defects.clear(at);
            }
        }
    }
}
