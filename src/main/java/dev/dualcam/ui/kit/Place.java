package dev.dualcam.ui.kit;

/** The screens of the sidebar, in its order. */
public enum Place {
    CAMERA,
    LIBRARY,
    LIVE,
    SOUNDS,
    WORKSHOP,
    SETTINGS
}
