package dev.dualcam.emulator.panel;

import dev.dualcam.media.Sound;

/** What the emulated microphone hears: someone whistling the start of "Frère Jacques", over and over. */
public final class Whistler {
    private static final int[] SEMITONES = {0, 2, 4, 0, 0, 2, 4, 0, 4, 5, 7, 7, 4, 5, 7, 7};
    private static final double FIRST_NOTE_HZ = 880;
    private static final double NOTE_SECONDS = 0.25;
    private static final double VIBRATO_HZ = 6;
    private static final double VIBRATO_DEPTH = 0.008;
    private static final int PEAK_CODES = 60;
    private static final int UNSIGNED_SILENCE = 128;

    private Whistler() {}

    /** Unsigned samples at the camera's rate. */
    public static byte[] samples(int count) {
        byte[] samples = new byte[count];
        double phase = 0;
        for (int i = 0; i < count; i++) {
            double seconds = (double) i / Sound.CAMERA_RATE_HZ;
            double notes = seconds / NOTE_SECONDS;
            double pitchHz = FIRST_NOTE_HZ * Math.pow(2, SEMITONES[(int) notes % SEMITONES.length] / 12.0);
            double vibrato = 1 + VIBRATO_DEPTH * Math.sin(2 * Math.PI * VIBRATO_HZ * seconds);
            phase += 2 * Math.PI * pitchHz * vibrato / Sound.CAMERA_RATE_HZ;
            double envelope = Math.sqrt(Math.sin(Math.PI * (notes % 1)));
            samples[i] = (byte) (UNSIGNED_SILENCE + Math.round(PEAK_CODES * envelope * Math.sin(phase)));
        }
        return samples;
    }
}
