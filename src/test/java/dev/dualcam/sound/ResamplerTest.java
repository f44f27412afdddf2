package dev.dualcam.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.media.Sound;
import dev.dualcam.testing.Tones;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
    private static Sound resample(Sound sound) {
        Resampler resampler = new Resampler(sound.rateHz());
        for (float sample : sound.samples()) {
            resampler.add(sample);
        }
        return resampler.finish();
    }

    @ParameterizedTest
    @ValueSource(ints = {4000, 8000, 11_024, 11_127, 16_000, 22_050, 32_000, 44_100, 44_101, 48_000, 96_000, 192_000})
    void aToneComesOutAsTheSameToneInPhase(int rateHz) {
        Sound result = resample(Tones.sine(1500, 0.8, 1, rateHz));

        assertThat(result.samples()).hasSize(11_025);
        Sound error = Tones.difference(result, Tones.sine(1500, 0.8, 1, 11_025));
        assertThat(Levels.peak(Tones.part(error, 0.05, 0.95))).isLessThan(0.0005f);
    }

    @Test
    void thePassBandIsFlatTo4900Hertz() {
        for (int hertz : new int[] {50, 1000, 3000, 4500, 4900}) {
            Sound result = resample(Tones.sine(hertz, 1, 0.5, 48_000));
            assertThat(Tones.decibels(Tones.amplitudeAt(result, hertz)))
                    .as("%d Hz", hertz)
                    .isCloseTo(0, within(0.05));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16_000, 22_050, 44_100, 48_000, 96_000})
    void everyToneThatWouldFoldBackIs75DecibelsDown(int rateHz) {
        for (double hertz = 5550; hertz < rateHz / 2.0; hertz *= 1.09) {
            Sound tone = Tones.sine(hertz, 1, 0.15, rateHz);
            Sound result = Tones.part(resample(tone), 0.02, 0.13);
            assertThat(Tones.decibels(Tones.rms(result) / Tones.rms(tone)))
                    .as("%.0f Hz", hertz)
                    .isLessThan(-75);
        }
    }

    @Test
    void raisingTheRateAddsNoImage() {
        Sound result = resample(Tones.sine(3000, 1, 0.5, 8000));

        assertThat(Tones.decibels(Tones.amplitudeAt(result, 5000))).isLessThan(-75);
    }

    @Test
    void theCamerasOwnRatePassesUnchanged() {
        Sound tone = Tones.sine(5400, 1, 2, 11_025);

        assertThat(resample(tone).samples()).isEqualTo(tone.samples());
    }

    @Property(seed = "6", tries = 40)
    void theLengthIsRightToTheSample(
            @ForAll @IntRange(min = 1000, max = 50_000) int rateHz, @ForAll @IntRange(max = 40_000) int length) {
        float[] ones = new float[length];
        Arrays.fill(ones, 1);

        float[] result = resample(new Sound(ones, rateHz)).samples();

        assertThat((double) result.length).isCloseTo(length * 11_025.0 / rateHz, within(0.5));
        assertThat(result).doesNotContain(0f);
    }
}
