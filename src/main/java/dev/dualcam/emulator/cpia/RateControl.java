package dev.dualcam.emulator.cpia;

/**
 * Chooses each frame's coding. The real control law is unpublished. This one, when it aims at a frame rate, raises the
 * thresholds while frames overrun the bus, and decimates only when they can go no higher.
 */
final class RateControl {
    private static final int AUTOMATIC = 1;
    private static final double ROOMY = 0.7;

    private int mode;
    private boolean mayDecimate;
    private boolean aimsAtRate;
    private int targetRate = 15;
    private int lumaThreshold = 6;
    private int chromaThreshold = 6;
    private int highestThreshold = 11;
    private int smallStep = 1;
    private int largeStep = 3;
    private int raise;
    private boolean decimating;

    void setMode(Request request) {
        mode = request.p1();
        mayDecimate = request.p2() != 0;
    }

    void setTarget(Request request) {
        aimsAtRate = request.p1() != 0;
        targetRate = Math.max(1, request.p2());
    }

    void setThresholds(Request request) {
        lumaThreshold = request.p1();
        chromaThreshold = request.p2();
    }

    void tune(Request request) {
        highestThreshold = request.dataByte(1);
        smallStep = request.dataByte(2);
        largeStep = request.dataByte(3);
    }

    Coding coding() {
        int extra = steers() ? raise : 0;
        boolean decimated = mayDecimate && (mode != AUTOMATIC || decimating);
        return new Coding(mode != 0, decimated, lumaThreshold + extra, chromaThreshold + extra);
    }

    void learn(int frameBytes, int busBytesPerSecond) {
        if (!steers()) {
            return;
        }
        double load = (double) frameBytes * targetRate / busBytesPerSecond;
        int mostRaise = Math.max(0, highestThreshold - lumaThreshold);
        if (load > 1) {
            decimating = mayDecimate && raise == mostRaise;
            raise = Math.min(mostRaise, raise + largeStep);
        } else if (decimating) {
            decimating = load > ROOMY / 2;
        } else if (load < ROOMY) {
            raise = Math.max(0, raise - smallStep);
        }
    }

    private boolean steers() {
        return mode == AUTOMATIC && aimsAtRate;
    }
}
