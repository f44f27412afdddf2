package dev.dualcam.sound;

import dev.dualcam.media.SampleEncoding;
import dev.dualcam.media.Sound;
import java.util.Random;

/**
 * Rounds a sound to the camera's unsigned 8 bits. Triangular dither turns the rounding error into an even hiss instead
 * of a buzz that follows the signal. The noise is seeded, so what is auditioned, exported and sent is the same.
 */
final class Dither {
    private static final long SEED = 681;
    private static final int SILENCE = 128;
    private static final int HIGHEST = 255;

    /** At 8 bits the hiss is plain to hear, so a stretch this long with nothing in it is left silent. */
    private static final int BLOCK_SAMPLES = 64;

    private static final float FAINTEST_STEPS = 0.125f;

    private Dither() {}

    static byte[] toEightBits(Sound sound) {
        float[] samples = sound.samples();
        boolean exact = fitsEightBits(samples);
        Random noise = new Random(SEED);
        byte[] rounded = new byte[samples.length];
        for (int start = 0; start < samples.length; start += BLOCK_SAMPLES) {
            int end = Math.min(samples.length, start + BLOCK_SAMPLES);
            boolean dithered = !exact && !isSilent(samples, start, end);
            for (int i = start; i < end; i++) {
                float steps = samples[i] * SampleEncoding.FULL_SCALE;
                float dither = dithered ? noise.nextFloat() + noise.nextFloat() - 1 : 0;
                rounded[i] = (byte) Math.max(0, Math.min(HIGHEST, Math.round(SILENCE + steps + dither)));
            }
        }
        return rounded;
    }

    /** A memo or a camera-ready file needs no rounding, and would only gain noise each time it was converted. */
    private static boolean fitsEightBits(float[] samples) {
        for (float sample : samples) {
            float steps = sample * SampleEncoding.FULL_SCALE;
            if (steps != Math.rint(steps)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSilent(float[] samples, int start, int end) {
        for (int i = start; i < end; i++) {
            if (Math.abs(samples[i]) * SampleEncoding.FULL_SCALE >= FAINTEST_STEPS) {
                return false;
            }
        }
        return true;
    }
}
