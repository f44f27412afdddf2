package dev.dualcam.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.media.Sound;
import dev.dualcam.testing.Tones;
import org.junit.jupiter.api.Test;

class CleanUpTest {
    private static final CleanUp AUTOMATIC_GAIN = new CleanUp(false, true, false);

    /** Seconds of a 500 Hz tone, each at its own amplitude. */
    private static Sound steps(double... amplitudes) {
        float[] samples = Tones.sine(500, 1, amplitudes.length, 11_025).samples();
        for (int i = 0; i < samples.length; i++) {
            samples[i] *= (float) amplitudes[i / 11_025];
        }
        return new Sound(samples, 11_025);
    }

    private static double gainDecibels(Sound before, double fromSeconds, double toSeconds) {
        Sound after = AUTOMATIC_GAIN.apply(before);
        return Tones.decibels(Tones.rms(Tones.part(after, fromSeconds, toSeconds))
                / Tones.rms(Tones.part(before, fromSeconds, toSeconds)));
    }

    @Test
    void automaticGainSpans26Decibels() {
        assertThat(gainDecibels(steps(0.002), 0.2, 0.8)).isCloseTo(26, within(0.01));
        assertThat(gainDecibels(steps(0.1), 0.2, 0.8)).isCloseTo(17, within(0.1));
        assertThat(gainDecibels(steps(0.95), 0.2, 0.8)).isCloseTo(0, within(0.01));
    }

    @Test
    void theAttackIsFastAndNothingClips() {
        Sound shout = steps(0.01, 0.9);

        assertThat(gainDecibels(shout, 0.9, 0.97)).isCloseTo(26, within(0.01));
        assertThat(gainDecibels(shout, 1, 1.01)).isCloseTo(0, within(0.01));
        assertThat(Levels.peak(AUTOMATIC_GAIN.apply(shout))).isLessThan(0.91f);
    }

    @Test
    void theDecayIsSlow() {
        Sound afterShout = steps(0.9, 0.01, 0.01, 0.01);

        assertThat(gainDecibels(afterShout, 1.1, 1.2)).isLessThan(2);
        assertThat(gainDecibels(afterShout, 1.7, 1.8)).isBetween(8.0, 14.0);
        assertThat(gainDecibels(afterShout, 3.5, 3.6)).isCloseTo(26, within(0.01));
    }

    @Test
    void theOffsetGoesBeforeThePeakIsMeasured() {
        Sound offset = new Sound(new float[] {0.4f, 0.5f, 0.4f, 0.3f}, 11_025);

        assertThat(new CleanUp(true, false, true).apply(offset).samples())
                .containsExactly(new float[] {0, 0.891f, 0, -0.891f}, within(0.001f));
    }

    @Test
    void silenceIsLeftSilent() {
        assertThat(CleanUp.ALL.apply(new Sound(new float[100], 11_025)).samples())
                .containsOnly(0f);
    }
}
