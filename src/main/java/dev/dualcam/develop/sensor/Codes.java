package dev.dualcam.develop.sensor;

/** What the sensor's codes mean, as far as old drivers show it: linear, from 1 to 254, with black near 16. */
public final class Codes {
    public static final int NOMINAL_BLACK = 16;
    public static final int WHITE = 254;
    /** From here up, a pixel may have been full; noise and stripes scatter a full one below the white code. */
    public static final int CLIPPED = 251;

    private Codes() {}
}
