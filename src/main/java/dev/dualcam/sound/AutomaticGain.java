package dev.dualcam.sound;

import dev.dualcam.media.Sound;

/**
 * Lifts quiet passages as the STV0502's microphone amplifier does: over a range of 26 dB, with a fast attack and a slow
 * decay. The chip's time constants depend on an outside capacitor; these are chosen for speech.
 */
final class AutomaticGain {
    private static final double GREATEST_GAIN = Levels.ratio(26);
    private static final double TARGET_PEAK = Levels.ratio(-3);
    private static final double ATTACK_SECONDS = 0.005;
    private static final double DECAY_SECONDS = 0.5;

    private AutomaticGain() {}

    static Sound apply(Sound sound) {
        float[] samples = sound.samples();
        float[] envelope = new float[samples.length];
        double decay = Math.exp(-1 / (DECAY_SECONDS * sound.rateHz()));
        double level = 0;
        for (int i = 0; i < samples.length; i++) {
            level = Math.max(Math.abs(samples[i]), level * decay);
            envelope[i] = (float) level;
        }

        // The attack runs backwards in time, so the gain is already down when a loud sound starts and nothing clips.
        float[] levelled = new float[samples.length];
        double attack = Math.exp(-1 / (ATTACK_SECONDS * sound.rateHz()));
        level = 0;
        for (int i = samples.length - 1; i >= 0; i--) {
            level = Math.max(envelope[i], level * attack);
            levelled[i] = (float) (samples[i] * Math.max(1, Math.min(GREATEST_GAIN, TARGET_PEAK / level)));
        }
        return new Sound(levelled, sound.rateHz());
    }
}
