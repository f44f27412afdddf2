package dev.dualcam.format.video;

/**
 * Lays frames with uneven arrival times on the even grid that players expect. Every frame gets a place, a gap is
 * bridged by showing the frame before it again, and the grid's rate is whatever makes the total come out right.
 */
final class Cadence {
    static final double NANOS_PER_SECOND = 1e9;

    /** Until this many frames have come, a long wait may simply be the camera's pace. */
    private static final int FRAMES_TO_LEARN_PACE = 4;

    /** How far a file's length may be off for the sake of a round rate: half a frame at the usual rates. */
    private static final double LENGTH_TOLERANCE_NANOS = 40e6;

    private final double expectedIntervalNanos;
    private long places;
    private long latestNanos;

    Cadence(double framesPerSecond) {
        this.expectedIntervalNanos = NANOS_PER_SECOND / framesPerSecond;
    }

    /** How many repeats of the latest frame bridge the gap up to this time since the first frame. */
    int repeatsUntil(long nanos) {
        if (places < FRAMES_TO_LEARN_PACE) {
            return 0;
        }
        double interval = intervalNanos();
        long missedInGap = Math.round((nanos - latestNanos) / interval) - 1;
        // Frames that were only late, and came in a burst, have already made up for some of the gap.
        long missedInAll = Math.round(nanos / interval) - places;
        return (int) Math.max(0, Math.min(missedInGap, missedInAll));
    }

    void place(long nanos) {
        places++;
        latestNanos = nanos;
    }

    long latestNanos() {
        return latestNanos;
    }

    /** When the next frame is due. */
    long nextNanos() {
        return latestNanos + Math.round(intervalNanos());
    }

    /** The rate at which these frames last this long: the expected one, if that is very nearly right. */
    double framesPerSecond(int frames, long durationNanos) {
        boolean asExpected = Math.abs(frames * expectedIntervalNanos - durationNanos) <= LENGTH_TOLERANCE_NANOS;
        return NANOS_PER_SECOND
                / (asExpected || durationNanos <= 0 ? expectedIntervalNanos : (double) durationNanos / frames);
    }

    private double intervalNanos() {
        return places < 2
                ? expectedIntervalNanos
                : Math.max(expectedIntervalNanos, (double) latestNanos / (places - 1));
    }
}
