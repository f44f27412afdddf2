package dev.dualcam.develop;

/**
 * How the colour of the light is found.
 *
 * @param redGain what red is multiplied by, relative to green; used only by {@link Mode#CUSTOM}
 * @param blueGain the same for blue
 */
public record WhiteBalance(Mode mode, double redGain, double blueGain) {
    public static final WhiteBalance AUTO = of(Mode.AUTO);

    private static final double LARGEST_GAIN = 8;

    /** A preset is a step from the sensor's daylight, as its profile and its roll show that. */
    public enum Mode {
        AUTO,
        DAYLIGHT,
        CLOUDY,
        TUNGSTEN,
        FLUORESCENT,
        /** Gains taken from a grey that the user pointed at. */
        CUSTOM
    }

    public WhiteBalance {
        redGain = sane(redGain);
        blueGain = sane(blueGain);
    }

    public static WhiteBalance of(Mode mode) {
        return new WhiteBalance(mode, 1, 1);
    }

    public static WhiteBalance custom(double redGain, double blueGain) {
        return new WhiteBalance(Mode.CUSTOM, redGain, blueGain);
    }

    private static double sane(double gain) {
        return Double.isNaN(gain) ? 1 : Math.max(1 / LARGEST_GAIN, Math.min(LARGEST_GAIN, gain));
    }
}
