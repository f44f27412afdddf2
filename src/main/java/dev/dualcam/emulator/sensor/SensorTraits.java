package dev.dualcam.emulator.sensor;

import dev.dualcam.develop.profile.ColourMatrix;
import dev.dualcam.develop.profile.Illuminant;
import java.util.Arrays;

/**
 * The flaws of one sensor. The figures of {@link #typical} are plausible, not measured: no such sensor was to hand.
 *
 * @param seed places the stripes and the bad pixels, and draws the noise
 */
public record SensorTraits(long seed, Optics optics, Noise noise, Defects defects, boolean monochrome) {
    /**
     * What happens to light on its way to a pixel.
     *
     * @param redResponse to a white surface under {@link Lamp#WHITE}, where green's is 1
     * @param overlap for each filter, the shares of its light that are red, green and blue
     * @param cornerLoss the share of light lost in the corners; the loss grows as the square of the radius
     */
    public record Optics(double redResponse, double blueResponse, ColourMatrix overlap, double cornerLoss) {
        /**
         * A lamp shifts each filter's shares by only this power of its colour, since real surfaces reflect broad bands.
         * Under tungsten, the blue row of the matrix then grows by about a third.
         */
        private static final double LAMP_SWAY = 0.35;

        public static final Optics IDEAL = new Optics(1, 1, 0, 0);
        /** Each filter takes 15% from each other colour on average: more from its neighbour, less from the far one. */
        public static final Optics TYPICAL =
                new Optics(0.85, 0.93, ColourMatrix.of(0.70, 0.22, 0.08, 0.13, 0.71, 0.16, 0.05, 0.26, 0.69), 0.25);

        /** With filters that each take the same share from both other colours. */
        public Optics(double redResponse, double blueResponse, double leak, double cornerLoss) {
            this(redResponse, blueResponse, evenOverlap(leak), cornerLoss);
        }

        /** What the sensor gives for grey under a lamp. */
        public Illuminant white(Lamp lamp) {
            double[] seen = overlap.times(lamp.strength(0), lamp.strength(1), lamp.strength(2));
            return new Illuminant(redResponse * seen[0] / seen[1], blueResponse * seen[2] / seen[1]);
        }

        /** The matrix that turns its balanced light under a lamp back into the scene's colours. */
        public ColourMatrix matrix(Lamp lamp) {
            return filters(lamp).inverse();
        }

        /** The shares of each filter's light under a lamp. */
        ColourMatrix filters(Lamp lamp) {
            double[] lit = new double[overlap.cells().size()];
            Arrays.setAll(lit, cell -> overlap.cells().get(cell) * Math.pow(lamp.strength(cell % 3), LAMP_SWAY));
            return ColourMatrix.of(lit);
        }

        private static ColourMatrix evenOverlap(double leak) {
            double own = 1 - 2 * leak;
            return ColourMatrix.of(own, leak, leak, leak, own, leak, leak, leak, own);
        }
    }

    /**
     * All at a gain of 1, and growing with it.
     *
     * @param readCodes the standard deviation in the dark
     * @param shotVariancePerCode the variance that each code of signal adds
     * @param stripeCodes the standard deviation of the columns' fixed offsets
     */
    public record Noise(double readCodes, double shotVariancePerCode, double stripeCodes) {
        public static final Noise NONE = new Noise(0, 0, 0);
        public static final Noise TYPICAL = new Noise(0.4, 0.012, 0.3);
    }

    /**
     * How many pixels are bad.
     *
     * @param stuckPixels always read the lowest code or the highest, by turns
     * @param hotPixels read too high, the more so at high gain
     */
    public record Defects(int stuckPixels, int hotPixels) {
        public static final Defects NONE = new Defects(0, 0);
        public static final Defects TYPICAL = new Defects(6, 10);
    }

    public static SensorTraits typical(long seed) {
        return new SensorTraits(seed, Optics.TYPICAL, Noise.TYPICAL, Defects.TYPICAL, false);
    }

    /** Only samples, adds the black level and rounds. */
    public static SensorTraits ideal() {
        return new SensorTraits(0, Optics.IDEAL, Noise.NONE, Defects.NONE, false);
    }

    public SensorTraits with(Optics other) {
        return new SensorTraits(seed, other, noise, defects, monochrome);
    }

    public SensorTraits with(Noise other) {
        return new SensorTraits(seed, optics, other, defects, monochrome);
    }

    public SensorTraits with(Defects other) {
        return new SensorTraits(seed, optics, noise, other, monochrome);
    }

    public SensorTraits withMonochrome(boolean colourBlind) {
        return new SensorTraits(seed, optics, noise, defects, colourBlind);
    }
}
