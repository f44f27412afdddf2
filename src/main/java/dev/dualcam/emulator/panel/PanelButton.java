package dev.dualcam.emulator.panel;

/** The camera's only two buttons. */
public enum PanelButton {
    MODE,
    SHUTTER
}
