package dev.dualcam.emulator.panel;

import dev.dualcam.media.Sound;
import dev.dualcam.media.SoundEvent;

/** The camera's own beeps. The datasheet says only high, low, double or a series, so pitches and lengths are ours. */
final class Buzzer {
    private static final int HIGH_HZ = 2800;
    private static final int MIDDLE_HZ = 1800;
    private static final int LOW_HZ = 500;
    private static final int GAP_MILLIS = 50;
    private static final double LEVEL = 0.25;
    /** A ramp of this many samples at each end keeps a beep from clicking. */
    private static final double RAMP_SAMPLES = 30;

    private Buzzer() {}

    static Sound sound(SoundEvent event) {
        return switch (event) {
            case POWER_ON -> beeps(70, MIDDLE_HZ, MIDDLE_HZ);
            case POWER_OFF -> beeps(90, MIDDLE_HZ, LOW_HZ);
            case GOOD_PICTURE -> beeps(110, HIGH_HZ);
            case BAD_PICTURE -> beeps(300, LOW_HZ);
            case MEMORY_FULL -> beeps(60, HIGH_HZ, HIGH_HZ, HIGH_HZ, HIGH_HZ, HIGH_HZ);
            case SELF_TIMER_1 -> beeps(40, MIDDLE_HZ);
            case SELF_TIMER_2 -> beeps(600, MIDDLE_HZ);
            default -> beeps(100, MIDDLE_HZ);
        };
    }

    private static Sound beeps(int eachMillis, int... pitchesHz) {
        int length = eachMillis * Sound.CAMERA_RATE_HZ / 1000;
        int stride = length + GAP_MILLIS * Sound.CAMERA_RATE_HZ / 1000;
        float[] samples = new float[stride * pitchesHz.length];
        for (int beep = 0; beep < pitchesHz.length; beep++) {
            for (int i = 0; i < length; i++) {
                double envelope = Math.min(1, Math.min(i, length - i) / RAMP_SAMPLES);
                double wave = Math.sin(2 * Math.PI * pitchesHz[beep] * i / Sound.CAMERA_RATE_HZ);
                samples[beep * stride + i] = (float) (LEVEL * envelope * wave);
            }
        }
        return new Sound(samples, Sound.CAMERA_RATE_HZ);
    }
}
