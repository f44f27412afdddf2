package dev.dualcam.develop.profile;

/**
 * How the lens dims the corners. Each colour's light falls as exp(-falloff * r * r), where r is the distance from the
 * lens's centre in half diagonals of the frame. That lies between a parabola and the fourth-power cosine law, fits
 * frames of any size, and splits into a factor for the row and one for the column.
 *
 * @param centreX in fractions of the frame's width
 * @param centreY in fractions of its height
 */
public record LensShading(double redFalloff, double greenFalloff, double blueFalloff, double centreX, double centreY) {
    private static final double STEEPEST = 3;

    public static final LensShading NONE = centred(0);

    /** Throws {@link IllegalArgumentException} for shading that no lens has. */
    public LensShading {
        if (!(Math.max(Math.abs(redFalloff), Math.max(Math.abs(greenFalloff), Math.abs(blueFalloff))) <= STEEPEST)) {
            throw new IllegalArgumentException("a lens's falloff must be from -3 to 3");
        }
        if (!(Math.min(centreX, centreY) >= 0 && Math.max(centreX, centreY) <= 1)) {
            throw new IllegalArgumentException("a lens's centre must be inside the frame, from 0 to 1");
        }
    }

    public static LensShading centred(double falloff) {
        return new LensShading(falloff, falloff, falloff, 0.5, 0.5);
    }

    /** Channels count red, green, blue from 0. */
    public double falloff(int channel) {
        return channel == 0 ? redFalloff : channel == 1 ? greenFalloff : blueFalloff;
    }

    /** Corrects brightness by a share of what was measured, and the colour of the corners in full. */
    public LensShading withStrength(double share) {
        double spared = (1 - share) * greenFalloff;
        return new LensShading(
                limited(redFalloff - spared),
                limited(greenFalloff - spared),
                limited(blueFalloff - spared),
                centreX,
                centreY);
    }

    /** The factor that undoes the shading at one pixel. */
    public double gain(int channel, int x, int y, int width, int height) {
        return columnGain(channel, x, width, height) * rowGain(channel, y, width, height);
    }

    public double columnGain(int channel, int x, int width, int height) {
        return gainAt(channel, x + 0.5 - centreX * width, width, height);
    }

    public double rowGain(int channel, int y, int width, int height) {
        return gainAt(channel, y + 0.5 - centreY * height, width, height);
    }

    private double gainAt(int channel, double pixelsFromCentre, double width, double height) {
        return Math.exp(falloff(channel) * 4 * pixelsFromCentre * pixelsFromCentre / (width * width + height * height));
    }

    private static double limited(double falloff) {
        return Math.max(-STEEPEST, Math.min(STEEPEST, falloff));
    }
}
