package dev.dualcam.develop.calibrate;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.profile.LensShading;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The lens shading that best explains a picture of a plain surface. For a given centre, the logarithm of each colour's
 * light is a straight line in the square of the radius; the centre is searched for.
 */
final class ShadingFit {
    /** Light from one side looks like a lens off its centre. No lens is further off than this share of a side. */
    private static final double FARTHEST_CENTRE = 0.15;
    /** Holds the centre in the middle where the lens has too little falloff to show it. */
    private static final double CENTRE_PULL = 1e-4;

    private static final double LEAST_CODES = 0.5;

    private record Line(double atCentre, double falloff) {}

    private final Shot shot;
    private final Cells cells;
    private final double[][] logs = new double[Bayer.CHANNELS][Cells.COUNT];
    private final double[] centre;
    private final double[] radiiSquared;
    private final Line[] lines = new Line[Bayer.CHANNELS];

    ShadingFit(Shot shot, double blackCode) {
        this.shot = shot;
        cells = new Cells(shot);
        for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
            for (int cell = 0; cell < Cells.COUNT; cell++) {
                logs[channel][cell] = Math.log(Math.max(LEAST_CODES, cells.mean(channel, cell) - blackCode));
            }
        }
        centre = Descent.minimise(this::cost, new double[] {0.5, 0.5}, 0.05, 0.001);
        radiiSquared = radiiSquared(centre);
        Arrays.setAll(lines, channel -> line(logs[channel], radiiSquared));
    }

    /** In codes above black, at the lens's centre. */
    double level(int channel) {
        return Math.exp(lines[channel].atCentre());
    }

    double falloff(int channel) {
        return lines[channel].falloff();
    }

    /** What the fit leaves unexplained in each cell, as the logarithm of a ratio. */
    double[] misfits(int channel) {
        return misfits(logs[channel], radiiSquared, lines[channel]);
    }

    /** A sensor without colour has one falloff. */
    LensShading shading() {
        boolean grey = shot.frame().monochrome();
        return new LensShading(
                Rounding.to(3, falloff(grey ? Bayer.GREEN : Bayer.RED)),
                Rounding.to(3, falloff(Bayer.GREEN)),
                Rounding.to(3, falloff(grey ? Bayer.GREEN : Bayer.BLUE)),
                Rounding.to(3, centre[0]),
                Rounding.to(3, centre[1]));
    }

    static double meanSquare(double[] values) {
        return Arrays.stream(values).map(value -> value * value).average().orElseThrow();
    }

    private double cost(double[] place) {
        double off = Math.hypot(place[0] - 0.5, place[1] - 0.5);
        if (off > FARTHEST_CENTRE) {
            return Double.POSITIVE_INFINITY;
        }
        double[] radii = radiiSquared(place);
        double[] green = logs[Bayer.GREEN];
        return meanSquare(misfits(green, radii, line(green, radii))) + CENTRE_PULL * off * off;
    }

    /** In half diagonals, as {@link LensShading} has them. */
    private double[] radiiSquared(double[] place) {
        double halfDiagonal = Math.hypot(shot.width(), shot.height()) / 2;
        return IntStream.range(0, Cells.COUNT)
                .mapToDouble(cell -> Math.hypot(
                        cells.centreX(cell) - place[0] * shot.width(), cells.centreY(cell) - place[1] * shot.height()))
                .map(pixels -> Math.pow(pixels / halfDiagonal, 2))
                .toArray();
    }

    private static Line line(double[] logs, double[] radii) {
        double meanLog = Arrays.stream(logs).average().orElseThrow();
        double meanRadius = Arrays.stream(radii).average().orElseThrow();
        double together = 0;
        double spread = 0;
        for (int cell = 0; cell < logs.length; cell++) {
            together += (radii[cell] - meanRadius) * (logs[cell] - meanLog);
            spread += (radii[cell] - meanRadius) * (radii[cell] - meanRadius);
        }
        double falloff = -together / spread;
        return new Line(meanLog + falloff * meanRadius, falloff);
    }

    private static double[] misfits(double[] logs, double[] radii, Line line) {
        return IntStream.range(0, logs.length)
                .mapToDouble(cell -> logs[cell] - line.atCentre() + line.falloff() * radii[cell])
                .toArray();
    }
}
