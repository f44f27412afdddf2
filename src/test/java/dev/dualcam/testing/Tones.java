package dev.dualcam.testing;

import dev.dualcam.media.Sound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes and measures sine waves, with none of the product's own arithmetic. */
public final class Tones {
    private Tones() {}

    public static Sound sine(double hertz, double amplitude, double seconds, int rateHz) {
        float[] samples = new float[(int) Math.round(seconds * rateHz)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (amplitude * Math.sin(2 * Math.PI * hertz * i / rateHz));
        }
        return new Sound(samples, rateHz);
    }

    public static Sound part(Sound sound, double fromSeconds, double toSeconds) {
        int from = (int) Math.round(fromSeconds * sound.rateHz());
        int to = (int) Math.round(toSeconds * sound.rateHz());
        return new Sound(Arrays.copyOfRange(sound.samples(), from, to), sound.rateHz());
    }

    /** The amplitude of one frequency, through a Hann window. */
    public static double amplitudeAt(Sound sound, double hertz) {
        float[] samples = sound.samples();
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < samples.length; i++) {
            double windowed = samples[i] * (1 - Math.cos(2 * Math.PI * i / samples.length));
            real += windowed * Math.cos(2 * Math.PI * hertz * i / sound.rateHz());
            imaginary += windowed * Math.sin(2 * Math.PI * hertz * i / sound.rateHz());
        }
        return 2 * Math.hypot(real, imaginary) / samples.length;
    }

    /** The pitch of a clean tone, from its first and last rising zero crossings. */
    public static double pitchHz(Sound sound) {
        float[] samples = sound.samples();
        List<Double> crossings = new ArrayList<>();
        for (int i = 1; i < samples.length; i++) {
            if (samples[i - 1] < 0 && samples[i] >= 0) {
                crossings.add(i - (double) samples[i] / (samples[i] - samples[i - 1]));
            }
        }
        return (crossings.size() - 1) * sound.rateHz() / (crossings.get(crossings.size() - 1) - crossings.get(0));
    }

    public static double rms(Sound sound) {
        double sum = 0;
        for (float sample : sound.samples()) {
            sum += sample * sample;
        }
        return Math.sqrt(sum / sound.samples().length);
    }

    /** The first sound less the second, which is at least as long. */
    public static Sound difference(Sound first, Sound second) {
        float[] samples = first.samples().clone();
        for (int i = 0; i < samples.length; i++) {
            samples[i] -= second.samples()[i];
        }
        return new Sound(samples, first.rateHz());
    }

    public static double decibels(double ratio) {
        return 20 * Math.log10(ratio);
    }
}
