package dev.dualcam.sound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.media.SampleEncoding;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EncodingDetectorTest {
    static Stream<Arguments> sounds() {
        Random noise = new Random(3);
        return Stream.of(
                sound("silence", i -> 0),
                sound("hiss", i -> noise.nextGaussian()),
                sound("loud noise", i -> 40 * noise.nextGaussian()),
                sound("a faint hum above zero", i -> 9 + 3 * Math.sin(i * 0.03)),
                sound("a faint hum below zero", i -> -30 + 3 * Math.sin(i * 0.03)),
                sound("a full-scale tone", i -> 127 * Math.sin(i * 0.25)),
                sound("a full-scale whistle at 4 kHz", i -> 125 * Math.sin(i * 2.28)),
                sound("a clipped shout", i -> 250 * Math.sin(i * 0.1) + 90 * Math.sin(i * 0.37)),
                sound("one knock in silence", i -> i < 300 ? 100 * Math.sin(i * 0.5) * Math.exp(-i / 60.0) : 0));
    }

    private static Arguments sound(String name, IntToDoubleFunction level) {
        return Arguments.of(Named.of(
                name,
                IntStream.range(0, 5512)
                        .map(i -> (int) Math.max(-128, Math.min(127, Math.round(level.applyAsDouble(i)))))
                        .toArray()));
    }

    @ParameterizedTest
    @MethodSource("sounds")
    void bothEncodingsAreToldFromTheData(int[] levels) {
        byte[] signed = new byte[levels.length];
        byte[] unsigned = new byte[levels.length];
        for (int i = 0; i < levels.length; i++) {
            signed[i] = (byte) levels[i];
            unsigned[i] = (byte) (levels[i] + 128);
        }

        assertThat(EncodingDetector.detect(signed)).isEqualTo(SampleEncoding.SIGNED);
        assertThat(EncodingDetector.detect(unsigned)).isEqualTo(SampleEncoding.UNSIGNED);
    }
}
