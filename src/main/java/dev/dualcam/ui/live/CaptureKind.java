package dev.dualcam.ui.live;

/** What the shutter does. */
enum CaptureKind {
    SNAPSHOT,
    VIDEO,
    TIME_LAPSE,
    STOP_MOTION;

    /** Whether it needs frames that come by themselves. */
    boolean needsStream() {
        return this == VIDEO || this == TIME_LAPSE;
    }
}
