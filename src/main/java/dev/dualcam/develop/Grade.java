package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.profile.ColourMatrix;
import dev.dualcam.develop.profile.LensShading;
import dev.dualcam.develop.sensor.Codes;

/** The decisions that turn codes into balanced light. Mutable, so that live video can follow without allocating. */
final class Grade {
    /** At the ends of their scales, warmth and tint multiply a channel by e to this power. */
    private static final double SHIFT_RANGE = 0.4;

    float blackCode = Codes.NOMINAL_BLACK;
    LensShading shading = LensShading.NONE;
    ColourMatrix matrix = ColourMatrix.IDENTITY;
    float redGain = 1;
    float blueGain = 1;
    /** What metering asks for, before the look and the user have their say. */
    float exposureGain = 1;

    float gain(int channel) {
        return channel == Bayer.RED ? redGain : channel == Bayer.BLUE ? blueGain : 1;
    }

    /** The light of one code above black, where 1 is a full green pixel. */
    float lightPerCode() {
        return 1 / (Codes.WHITE - blackCode);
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
        redGain += share * (target.redGain - redGain);
        blueGain += share * (target.blueGain - blueGain);
        exposureGain += share * (target.exposureGain - exposureGain);
    }
}
