package dev.dualcam.develop;

/** How light becomes pixel values. */
public enum ToneCurve {
    /** The sRGB curve. */
    STANDARD,
    /** More contrast in the middle tones. */
    S_CURVE
}
