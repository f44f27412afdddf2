package dev.dualcam.develop.light;

import java.util.List;

/**
 * Where lights lie, as steps from a sensor's daylight. Black bodies lie along a line of warmth, on any sensor, and
 * fluorescent tubes and LEDs a little to either side. The shares are a guess at where people take pictures.
 */
public final class Lamps {
    /** 5500 K. */
    public static final Chroma DAYLIGHT = new Chroma(0, 0);
    /** 6500 K. */
    public static final Chroma CLOUD = new Chroma(-0.085, 0);
    /** A cool white tube of 4000 K. */
    public static final Chroma FLUORESCENT = new Chroma(0.3, 0.03);
    /** 2850 K. */
    public static final Chroma TUNGSTEN = new Chroma(0.5, 0);

    static final List<Lobe> BY_DAY = List.of(Lobe.ofShare(1, DAYLIGHT, 0.06, 0.03));

    static final List<Lobe> ALL = List.of(
            Lobe.ofShare(0.54, DAYLIGHT, 0.06, 0.03),
            // Shade under a blue sky.
            Lobe.ofShare(0.06, new Chroma(-0.18, 0), 0.07, 0.04),
            Lobe.ofShare(0.12, FLUORESCENT, 0.07, 0.07),
            Lobe.ofShare(0.2, TUNGSTEN, 0.09, 0.07),
            // Sunsets and odd lamps.
            Lobe.ofShare(0.08, new Chroma(0.15, 0), 0.25, 0.12));

    /** From a light back to the daylight of the sensor that saw it. */
    static final List<Lobe> BACK_TO_DAYLIGHT = ALL.stream().map(Lobe::reversed).toList();

    private Lamps() {}
}
