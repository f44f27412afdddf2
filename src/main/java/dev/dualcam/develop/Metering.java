package dev.dualcam.develop;

/** Which part of the picture automatic exposure attends to. */
public enum Metering {
    FLAT,
    CENTRE_WEIGHTED,
    /** Exposes for the middle of the picture, and lets a bright background burn out. */
    BACKLIT
}
