package dev.dualcam.emulator.panel;

/** What the camera is doing, as far as its buttons go. */
public enum PanelState {
    STANDBY,
    /** Just woken, and showing its resolution. */
    WAKING,
    /** Showing how many pictures are left. */
    READY,
    /** Showing a {@link PanelOption}, which the shutter selects. */
    OFFERING,
    /** Waiting for a second press before it deletes. */
    CONFIRMING,
    RECORDING,
    PLAYING,
    CAPTURING,
    COUNTING_DOWN,
    /** A host has started video, which disables the buttons. */
    WEBCAM;

    /** Whether the camera refuses a host's commands meanwhile. */
    boolean isBusy() {
        return this == RECORDING || this == PLAYING || this == CAPTURING || this == COUNTING_DOWN;
    }
}
