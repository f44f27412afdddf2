package dev.dualcam.sound;

import dev.dualcam.media.Sound;

/** Measures and changes how loud a sound is. */
public final class Levels {
    /** A decibel below full scale, which leaves room for dither and for the peaks between samples. */
    static final double NORMAL_PEAK = ratio(-1);

    /** Below this a sound is only rounding error, which normalising would turn into a roar. */
    private static final double SILENT_PEAK = ratio(-90);

    private Levels() {}

    /** The factor by which a gain of so many decibels multiplies a sample. */
    public static double ratio(double decibels) {
        return Math.pow(10, decibels / 20);
    }

    public static float peak(Sound sound) {
        float peak = 0;
        for (float sample : sound.samples()) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return peak;
    }

    /** The gain so far into a fade from silence: half a cosine, which has no corner at either end to click. */
    static float fade(long sample, int length) {
        return (float) (0.5 - 0.5 * Math.cos(Math.PI * (double) sample / length));
    }

    static Sound withoutDc(Sound sound) {
        double sum = 0;
        for (float sample : sound.samples()) {
            sum += sample;
        }
        return mapped(sound, -sum / Math.max(1, sound.samples().length), 1);
    }

    static Sound normalised(Sound sound) {
        float peak = peak(sound);
        return peak < SILENT_PEAK ? sound : scaled(sound, NORMAL_PEAK / peak);
    }

    static Sound scaled(Sound sound, double factor) {
        return factor == 1 ? sound : mapped(sound, 0, factor);
    }

    private static Sound mapped(Sound sound, double offset, double factor) {
        float[] samples = sound.samples().clone();
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) ((samples[i] + offset) * factor);
        }
        return new Sound(samples, sound.rateHz());
    }
}
