package dev.dualcam.emulator.panel;

import dev.dualcam.media.Sound;

/** Hears what a panel does, on the thread that drives it. */
public interface PanelListener {
    /** The camera has one voice, so this cuts off whatever was playing. */
    void play(Sound sound);

    void hush();

    /** What the camera stores, or its resolution, has changed. */
    void memoryChanged();
}
