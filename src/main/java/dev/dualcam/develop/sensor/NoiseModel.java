package dev.dualcam.develop.sensor;

import dev.dualcam.media.Exposure;

/** The variance of a code, which grows in a straight line with the light. */
public record NoiseModel(float darkVariance, float variancePerCode) {
    /** What rounding to whole codes adds by itself. */
    public static final float ROUNDING_VARIANCE = 1f / 12;
    /** The gain of video changes unannounced, so this allows for a noisy sensor. */
    static final NoiseModel OF_VIDEO = new NoiseModel(3, 0.08f);

    /**
     * A guess, for where the noise cannot be measured. The meaning of the camera's gain byte was never published; this
     * takes it to count sixteenths above 1.
     */
    public static NoiseModel guess(Exposure exposure) {
        float gain = Math.min(4, 1 + exposure.gain() / 16f);
        return new NoiseModel(0.5f * gain * gain, 0.02f * gain);
    }

    public float variance(float code) {
        return code > Codes.NOMINAL_BLACK
                ? darkVariance + variancePerCode * (code - Codes.NOMINAL_BLACK)
                : darkVariance;
    }

    float deviation(float code) {
        return (float) Math.sqrt(variance(code));
    }
}
