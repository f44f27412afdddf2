package dev.dualcam.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.media.SampleEncoding;
import dev.dualcam.media.Sound;
import dev.dualcam.testing.Tones;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BankSoundTest {
    private static BankSound sound(Sound source, SoundEdit edit) {
        return new BankSound("test", source, edit);
    }

    private static Sound steady(float level, int length) {
        float[] samples = new float[length];
        Arrays.fill(samples, level);
        return new Sound(samples, 11_025);
    }

    @Test
    void ditherKeepsAToneFainterThanOneStepAndAddsNoOvertone() {
        double amplitude = 0.4 / 128;

        Sound heard =
                sound(Tones.sine(441, amplitude, 8, 11_025), SoundEdit.NONE).audition();

        assertThat(Tones.amplitudeAt(heard, 441)).isCloseTo(amplitude, within(amplitude / 20));
        assertThat(Tones.amplitudeAt(heard, 3 * 441)).isLessThan(amplitude / 30);
    }

    @Test
    void theNoiseIsThatOfTriangularDither() {
        Sound tone = Tones.sine(441, 0.5, 2, 11_025);

        Sound noise = Tones.difference(sound(tone, SoundEdit.NONE).audition(), tone);

        // Rounding gives 1/12 of a step squared, and the dither 2/12.
        assertThat(Tones.rms(noise) * 128).isCloseTo(0.5, within(0.02));
    }

    @Test
    void silenceStaysSilent() {
        assertThat(sound(steady(1e-5f, 500), SoundEdit.NONE).cameraSamples()).containsOnly(128);
    }

    @Test
    void samplesThatHaveEightBitsAlreadyAreNotTouched() {
        byte[] memo = new byte[3000];
        new Random(1).nextBytes(memo);

        assertThat(sound(SampleEncoding.UNSIGNED.decode(memo), SoundEdit.NONE).cameraSamples())
                .isEqualTo(memo);
    }

    @Test
    void tooMuchGainClipsAndNeverWraps() {
        SoundEdit louder = SoundEdit.NONE.withLevel(20, false);

        assertThat(sound(steady(0.7f, 100), louder).cameraSamples()).containsOnly(255);
        assertThat(sound(steady(-0.7f, 100), louder).cameraSamples()).containsOnly(0);
    }

    @Test
    void aTrimKeepsExactlyItsSamplesAndLeavesTheSourceAlone() {
        Sound source = Tones.sine(300, 0.5, 1, 11_025);
        float[] before = source.samples().clone();

        assertThat(SoundEdit.NONE.withTrim(0.2, 0.6).apply(source).samples())
                .isEqualTo(Arrays.copyOfRange(before, 2205, 6615));
        assertThat(sound(source, new SoundEdit(0.2, 9, 0.1, 0.1, 3, true)).cameraSamples())
                .hasSize(8820);
        assertThat(source.samples()).isEqualTo(before);
    }

    @Test
    void fadesStartFromSilenceAndAreHalfWayInTheMiddle() {
        float[] faded =
                SoundEdit.NONE.withFades(0.4, 0.08).apply(steady(0.8f, 11_025)).samples();

        assertThat(new float[] {faded[0], faded[2205], faded[4410], faded[10_142], faded[10_583], faded[11_024]})
                .containsExactly(new float[] {0, 0.4f, 0.8f, 0.8f, 0.4f, 0}, within(1e-5f));
    }

    @Test
    void gainCountsFromTheNormalisedLevel() {
        Sound result = SoundEdit.NONE.withLevel(-6, true).apply(steady(0.01f, 10));

        assertThat(Tones.decibels(Levels.peak(result))).isCloseTo(-7, within(0.001));
    }

    @Test
    void editsThatMakeNoSenseAreRefused() {
        Sound source = steady(0.5f, 11_025);

        assertThatThrownBy(() -> SoundEdit.NONE.withTrim(2, 3).check(source, "a.wav"))
                .hasMessageContaining("leaves nothing of a.wav, which lasts 1.00 s");
        assertThatThrownBy(() -> SoundEdit.NONE.withFades(Double.NaN, 0).check(source, "a.wav"))
                .hasMessageContaining("0 seconds or more");
        assertThatThrownBy(() -> SoundEdit.NONE.withLevel(41, false).check(source, "a.wav"))
                .hasMessageContaining("-40 to 40 dB");
    }

    @Test
    void theStarterBankGivesEveryEventAnAudibleSoundOfItsOwn() {
        SoundBank bank = StarterBank.create();

        assertThat(bank.sounds()).hasSize(20);
        assertThat(bank.forCamera().samples().values().stream().map(Arrays::hashCode))
                .doesNotHaveDuplicates();
        assertThat(bank.sounds().values()).allSatisfy(sound -> {
            assertThat(Tones.rms(sound.audition())).isGreaterThan(0.08);
            assertThat(Levels.peak(sound.audition())).isLessThan(0.95f);
        });
        assertThat(bank.forCamera()).isEqualTo(StarterBank.create().forCamera());
    }
}
