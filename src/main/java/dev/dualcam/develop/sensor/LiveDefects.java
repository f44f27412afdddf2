package dev.dualcam.develop.sensor;

import dev.dualcam.media.RawFrame;

/** Repairs bad pixels in video. Each frame, it searches only a few rows again. Allocates nothing. Not thread-safe. */
public final class LiveDefects {
    private static final int FRAMES_PER_SWEEP = 24;
    private static final int MOST_PER_ROW = 4;

    private final DefectFinder finder = new DefectFinder(NoiseModel.OF_VIDEO);
    private final RawFrame repaired;
    private final int[][] columns;
    private final int[] counts;
    private final int[] stuck;
    private int phase = -1;

    public LiveDefects(RawFrame like, KnownFlaws known) {
        stuck = known.stuckPixels().stream().mapToInt(Integer::intValue).toArray();
        repaired = like.copy();
        columns = new int[like.height()][MOST_PER_ROW];
        counts = new int[like.height()];
    }

    /** Returns a repaired copy, which the next call overwrites. */
    public RawFrame repair(RawFrame frame) {
        System.arraycopy(frame.codes(), 0, repaired.codes(), 0, frame.codes().length);
        for (int y = 0; y < frame.height(); y++) {
            if (phase < 0 || y % FRAMES_PER_SWEEP == phase) {
                search(frame, y);
            }
            for (int defect = 0; defect < counts[y]; defect++) {
                DefectRepair.repair(repaired, columns[y][defect], y);
            }
        }
        for (int at : stuck) {
            DefectRepair.repair(repaired, at % frame.width(), at / frame.width());
        }
        phase = (phase + 1) % FRAMES_PER_SWEEP;
        return repaired;
    }

    private void search(RawFrame frame, int y) {
        counts[y] = 0;
        for (int x = finder.nextCandidate(frame, 0, y);
                x < frame.width() && counts[y] < MOST_PER_ROW;
                x = finder.nextCandidate(frame, x + 1, y)) {
            if (finder.judge(frame, x, y) == DefectFinder.Verdict.DEFECT) {
                columns[y][counts[y]++] = x;
            }
        }
    }
}
