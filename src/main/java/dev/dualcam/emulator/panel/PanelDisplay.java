package dev.dualcam.emulator.panel;

import org.jspecify.annotations.Nullable;

/**
 * What the front of the camera shows.
 *
 * @param option the option on offer or under way, if any
 * @param text the two characters of the display
 */
public record PanelDisplay(PanelState state, @Nullable PanelOption option, String text) {
    public static final PanelDisplay BLANK = new PanelDisplay(PanelState.STANDBY, null, "  ");

    public boolean flashing() {
        return state == PanelState.CONFIRMING || state == PanelState.RECORDING || state == PanelState.PLAYING;
    }

    public boolean ledOn() {
        return state != PanelState.STANDBY;
    }
}
