package dev.dualcam.develop.sensor;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Defects stay in place from picture to picture, and stars do not. Not thread-safe. */
final class DefectHistory {
    private static final int FEWEST_TO_CONVICT = 3;
    private static final int FEWEST_TO_ACQUIT = 4;
    private static final double CONVICTING_SHARE = 0.3;

    /** For each pixel that was ever suspect, in how many frames. */
    private final Map<Integer, Integer> votes = new HashMap<>();

    private int frames;

    void add(BitSet suspects) {
        frames++;
        suspects.stream().forEach(at -> votes.merge(at, 1, Integer::sum));
    }

    /** Corrects one frame's own findings. */
    void review(BitSet defects) {
        votes.forEach((at, count) -> {
            if (count >= Math.max(FEWEST_TO_CONVICT, CONVICTING_SHARE * frames)) {
                defects.set(at);
            } else if (count == 1 && frames >= FEWEST_TO_ACQUIT) {
                defects.clear(at);
            }
        });
    }
}
