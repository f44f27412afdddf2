package dev.dualcam.develop.sensor;

import dev.dualcam.media.RawFrame;

/**
 * Follows the stripes of video, which change with the gain. Each frame adds a few rows of evidence and the oldest fades,
 * so a scene that was taken for stripes is soon forgotten. Allocates nothing after it is built. Not thread-safe.
 */
public final class LiveStripes {
    private static final int FRAMES_PER_SWEEP = 16;
    private static final double FORGOTTEN_PER_SWEEP = 0.5;

    private final StripeEvidence evidence;
    private final StripeSolver solver;
    private Stripes stripes;
    private int phase;

    public LiveStripes(RawFrame first, SensorHistory sensor) {
        evidence = StripeEvidence.of(first, NoiseModel.OF_VIDEO);
        solver = new StripeSolver(evidence, sensor.stripePattern());
        stripes = solver.solve();
        // The camera's gain has not settled by the first frame.
        evidence.forget(1);
    }

    /** The next call may overwrite the result. */
    public Stripes follow(RawFrame frame) {
        if (phase == FRAMES_PER_SWEEP) {
            stripes = solver.solve();
            evidence.forget(FORGOTTEN_PER_SWEEP);
            phase = 0;
        } else {
            evidence.addRows(frame, NoiseModel.OF_VIDEO, phase++, FRAMES_PER_SWEEP);
        }
        return stripes;
    }
}
