package dev.dualcam.develop.plane;

/** The GRBG pattern. Channel numbers index arrays. */
public final class Bayer {
    public static final int RED = 0;
    public static final int GREEN = 1;
    public static final int BLUE = 2;
    public static final int CHANNELS = 3;

    private Bayer() {}

    public static int channel(int x, int y) {
        return GREEN + (y & 1) - (x & 1);
    }
}
