package dev.dualcam.develop;

/**
 * How the colour of the light is found.
 *
 * @param redGain what red is multiplied by, relative to green; unused in automatic mode
 * @param blueGain the same for blue
 */
public record WhiteBalance(Mode mode, double redGain, double blueGain) {
    public static final WhiteBalance AUTO = of(Mode.AUTO);

    private static final double LARGEST_GAIN = 8;

    /**
     * The presets' gains are a guess, because no sensor has been measured: daylight lies between the fixed gains of
     * two old drivers, and the others differ from it as they do on typical colour filters.
     */
    public enum Mode {
        AUTO(1, 1),
        DAYLIGHT(1.0, 1.1),
        CLOUDY(1.1, 0.98),
        TUNGSTEN(0.68, 1.9),
        FLUORESCENT(0.92, 1.55),
        /** Gains taken from a grey that the user pointed at. */
        CUSTOM(1, 1);

        private final double redGain;
        private final double blueGain;

        Mode(double redGain, double blueGain) {
            this.redGain = redGain;
            this.blueGain = blueGain;
        }
    }

    public WhiteBalance {
        redGain = sane(redGain);
        blueGain = sane(blueGain);
    }

    public static WhiteBalance of(Mode mode) {
        return new WhiteBalance(mode, mode.redGain, mode.blueGain);
    }

    public static WhiteBalance custom(double redGain, double blueGain) {
        return new WhiteBalance(Mode.CUSTOM, redGain, blueGain);
    }

    private static double sane(double gain) {
        return Double.isNaN(gain) ? 1 : Math.max(1 / LARGEST_GAIN, Math.min(LARGEST_GAIN, gain));
    }
}
