package dev.dualcam.media;

/** One channel of samples from -1 to 1. The array is shared, and by agreement never changed. */
public final class Sound {
    /** The one rate at which an STV0681 records and plays. */
    public static final int CAMERA_RATE_HZ = 11_025;

    private final float[] samples;
    private final int rateHz;

    public Sound(float[] samples, int rateHz) {
        if (rateHz < 1) {
            throw new IllegalArgumentException("sample rate " + rateHz);
        }
        this.samples = samples;
        this.rateHz = rateHz;
    }

    public float[] samples() {
        return samples;
    }

    public int rateHz() {
        return rateHz;
    }

    public double seconds() {
        return (double) samples.length / rateHz;
    }
}
