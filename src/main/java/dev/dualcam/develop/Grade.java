package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.profile.ColourMatrix;
import dev.dualcam.develop.profile.LensShading;
import dev.dualcam.develop.sensor.Codes;
import java.util.stream.IntStream;

/** The decisions that turn codes into balanced light. Mutable, so that live video can follow without allocating. */
final class Grade {
    /** At the ends of their scales, warmth and tint multiply a channel by e to this power. */
    private static final double SHIFT_RANGE = 0.4;

    float blackCode = Codes.NOMINAL_BLACK;
    LensShading shading = LensShading.NONE;
    ColourMatrix matrix = ColourMatrix.IDENTITY;
    /** How much of the way from no matrix to that one is taken. */
    float matrixStrength = 1;

    float redGain = 1;
    float blueGain = 1;
    /** What metering asks for, before the look and the user have their say. */
    float exposureGain = 1;

    float gain(int channel) {
        return channel == Bayer.RED ? redGain : channel == Bayer.BLUE ? blueGain : 1;
    }

    /** A cell of the colour matrix as it is applied, counted row by row. */
    double matrixCell(int cell) {
        double plain = ColourMatrix.IDENTITY.cells().get(cell);
        return plain + matrixStrength * (matrix.cells().get(cell) - plain);
    }

    /** How much the matrix magnifies differences from grey: the mean of the two eigenvalues that are not grey's 1. */
    float colourGain() {
        return (float) Math.max(1, (matrixCell(0) + matrixCell(4) + matrixCell(8) - 1) / 2);
    }

    ColourMatrix appliedMatrix() {
        return ColourMatrix.of(IntStream.range(0, matrix.cells().size())
                .mapToDouble(this::matrixCell)
                .toArray());
    }

    /** The light of one code above black, where 1 is a full green pixel. */
    float lightPerCode() {
        return 1 / (Codes.WHITE - blackCode);
    }

    /** Sets the gains that make a light of this {@link dev.dualcam.develop.light.Chroma} grey. */
    void balanceOn(double warmth, double greenness) {
        redGain = (float) Math.exp(greenness - warmth);
        blueGain = (float) Math.exp(greenness + warmth);
    }

    /** Applies the warmth and tint adjustments. */
    void shift(DevelopSettings settings) {
        double warmth = SHIFT_RANGE * settings.get(Adjustment.WARMTH) / Adjustment.WARMTH.most();
        double tint = SHIFT_RANGE * settings.get(Adjustment.TINT) / Adjustment.TINT.most();
        redGain *= (float) Math.exp(tint + warmth);
        blueGain *= (float) Math.exp(tint - warmth);
    }

    /** Moves a share of the way towards another grade, and takes its lens and matrix. */
    void approach(Grade target, float share) {
        blackCode += share * (target.blackCode - blackCode);
        shading = target.shading;
        matrix = target.matrix;
        matrixStrength += share * (target.matrixStrength - matrixStrength);
        redGain += share * (target.redGain - redGain);
        blueGain += share * (target.blueGain - blueGain);
        exposureGain += share * (target.exposureGain - exposureGain);
    }
}
