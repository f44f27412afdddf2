package dev.dualcam.develop;

/** The edits that are a whole number on a scale. Percentages are of what the look does unasked. */
public enum Adjustment {
    EXPOSURE_THIRDS(-9, 9, 0),
    WARMTH(-100, 100, 0),
    /** Negative is greener, positive more magenta. */
    TINT(-100, 100, 0),
    SATURATION_PERCENT(0, 200, 100),
    SHARPENING_PERCENT(0, 200, 100),
    NOISE_REDUCTION_PERCENT(0, 200, 100),
    ANTI_VIGNETTING_PERCENT(0, 200, 100);

    private final int least;
    private final int most;
    private final int standard;

    Adjustment(int least, int most, int standard) {
        this.least = least;
        this.most = most;
        this.standard = standard;
    }

    public int least() {
        return least;
    }

    public int most() {
        return most;
    }

    public int standard() {
        return standard;
    }
}
