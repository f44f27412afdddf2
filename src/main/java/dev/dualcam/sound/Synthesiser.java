package dev.dualcam.sound;

import dev.dualcam.media.Sound;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Builds a short sound at the camera's rate from chimes, glides, clicks and a motor, each laid at a given time. */
final class Synthesiser {
    private static final int RATE_HZ = Sound.CAMERA_RATE_HZ;
    private static final double HIGHEST_PARTIAL_HZ = 4900;
    private static final double EDGE_SECONDS = 0.004;
    private static final int CONCERT_A_NOTE = 69;
    private static final double CONCERT_A_HZ = 440;

    /** Everything dies away to about 1% of where it began. */
    private static final double DECAY = 4.5;

    private final float[] samples;
    private final Random noise = new Random(1);

    Synthesiser(double seconds) {
        samples = new float[(int) (seconds * RATE_HZ)];
    }

    /** Struck notes, by MIDI number, one after another; the last rings to the end. */
    static Sound melody(double stepSeconds, double ringSeconds, int... notes) {
        Synthesiser synthesiser = new Synthesiser(stepSeconds * (notes.length - 1) + ringSeconds);
        for (int i = 0; i < notes.length; i++) {
            synthesiser.chime(i * stepSeconds, ringSeconds, notes[i]);
        }
        return synthesiser.sound();
    }

    Synthesiser chime(double at, double seconds, int note) {
        double hertz = CONCERT_A_HZ * StrictMath.pow(2, (note - CONCERT_A_NOTE) / 12.0);
        return lay(at, seconds, time -> {
            double value = 0;
            for (int partial = 1; partial <= 4 && partial * hertz < HIGHEST_PARTIAL_HZ; partial++) {
                value += sine(partial * hertz * time) * StrictMath.exp(-DECAY * partial * time / seconds) / partial;
            }
            return value;
        });
    }

    /** A whistle that slides evenly in pitch. */
    Synthesiser glide(double at, double seconds, double fromHz, double toHz) {
        double growth = StrictMath.log(toHz / fromHz) / seconds;
        return lay(at, seconds, time -> 0.6 * sine(fromHz * StrictMath.expm1(growth * time) / growth));
    }

    /** A burst of noise with the ring of a small plastic case. */
    Synthesiser click(double at, double seconds, double ringHz) {
        return lay(
                at,
                seconds,
                time -> (0.5 * noise.nextGaussian() + sine(ringHz * time)) * StrictMath.exp(-DECAY * time / seconds));
    }

    /** The buzz of a motor or of the mains: a low note that is all overtones. */
    Synthesiser buzz(double at, double seconds, double hertz) {
        return lay(at, seconds, time -> {
            double value = 0;
            for (int partial = 2; partial <= 24 && partial * hertz < HIGHEST_PARTIAL_HZ; partial++) {
                value += sine(partial * hertz * time + 0.1 * partial * partial) / Math.sqrt(partial);
            }
            return 0.12 * value;
        });
    }

    Sound sound() {
        return Levels.normalised(new Sound(samples, RATE_HZ));
    }

    private Synthesiser lay(double at, double seconds, DoubleUnaryOperator voice) {
        int start = (int) (at * RATE_HZ);
        int length = Math.min(samples.length - start, (int) (seconds * RATE_HZ));
        for (int i = 0; i < length; i++) {
            double edge = Math.min(1, Math.min(i, length - 1 - i) / (EDGE_SECONDS * RATE_HZ));
            samples[start + i] += (float) (edge * voice.applyAsDouble((double) i / RATE_HZ));
        }
        return this;
    }

    /** Strict, so that the starter bank has the same bytes on every computer. */
    private static double sine(double cycles) {
        return StrictMath.sin(2 * Math.PI * cycles);
    }
}
