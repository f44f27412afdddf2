package dev.dualcam.emulator.sensor;

/** The light on a scene: a black body at some temperature. A photograph's colours are those under {@link #WHITE}. */
public record Lamp(double kelvin) {
    public static final Lamp TUNGSTEN = new Lamp(2800);
    public static final Lamp WARM = new Lamp(3800);
    public static final Lamp SUN = new Lamp(5500);
    public static final Lamp WHITE = new Lamp(6500);
    public static final Lamp SHADE = new Lamp(7500);

    /** In micrometre kelvins. */
    private static final double SECOND_RADIATION_CONSTANT = 14_388;
    /** At these wavelengths, Wien's law gives within 3% of the linear sRGB of CIE illuminant A. */
    private static final double[] MICROMETRES = {0.65, 0.55, 0.44};

    /** Its strength in red, green or blue, counted from 0, where green's is 1. */
    double strength(int colour) {
        double cooling = 1 / kelvin - 1 / WHITE.kelvin;
        return Math.exp(SECOND_RADIATION_CONSTANT * cooling * (1 / MICROMETRES[1] - 1 / MICROMETRES[colour]));
    }
}
