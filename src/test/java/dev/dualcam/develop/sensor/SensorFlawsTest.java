package dev.dualcam.develop.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.testing.Charts;
import dev.dualcam.develop.testing.OtherSensor;
import dev.dualcam.develop.testing.Quality;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.develop.testing.Trial;
import dev.dualcam.emulator.sensor.Photograph;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensorFlawsTest {
    private static final int WIDTH = Trial.WIDTH;
    private static final int HEIGHT = Trial.HEIGHT;
    private static final Picture GREY = Charts.flat(WIDTH, HEIGHT, 120, 120, 120);
    private static final Picture COFFEE = Quality.scene(Photograph.COFFEE.picture(), WIDTH, HEIGHT);
    private static final SensorTraits NOISY = SensorTraits.ideal().with(new SensorTraits.Noise(1.5, 0.05, 0));

    private static Diagnosis diagnose(RawFrame frame) {
        return new SensorHistory(frame.width(), SensorProfile.DEFAULT.flaws(frame.width(), frame.height()))
                .diagnose(frame, Exposure.UNKNOWN);
    }

    private static double rms(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }

    private static RawFrame shifted(RawFrame frame, IntUnaryOperator codesByColumn) {
        for (int at = 0; at < frame.codes().length; at++) {
            frame.codes()[at] = (byte) Math.min(254, (frame.codes()[at] & 0xFF) + codesByColumn.applyAsInt(at % WIDTH));
        }
        return frame;
    }

    @Test
    void noiseIsMeasuredThroughAPhotograph() {
        NoiseModel noise = diagnose(Samples.capture(COFFEE, NOISY)).noise();

        assertThat(noise.variance(16)).isCloseTo(2.33f, withinPercentage(20));
        assertThat(noise.variance(116)).isCloseTo(7.33f, withinPercentage(30));
    }

    @Test
    void stripesAreFoundInOnePhotograph() {
        int[] offsets = new Random(2).ints(WIDTH, -2, 3).toArray();

        Stripes found = diagnose(shifted(Samples.capture(COFFEE, NOISY), x -> offsets[x]))
                .stripes();

        double[] left = IntStream.range(0, WIDTH)
                .mapToDouble(x -> found.correct(60 + offsets[x], x) - 60)
                .toArray();
        assertThat(rms(left)).as("of 1.41 codes").isLessThan(0.4);
    }

    @Test
    void aSensorWithoutStripesIsLeftAloneEvenBeforeAFence() {
        Picture fence =
                Charts.of(WIDTH, HEIGHT, (x, y) -> x % 23 < 3 ? Picture.pack(220, 220, 220) : COFFEE.pixel(x, y));

        for (Picture scene : List.of(COFFEE, GREY, fence)) {
            Stripes found = diagnose(Samples.capture(scene, NOISY)).stripes();
            assertThat(rms(IntStream.range(0, WIDTH)
                            .mapToDouble(x -> found.correct(60, x) - 60)
                            .toArray()))
                    .isLessThan(0.15);
        }
    }

    @Test
    void columnsThatDifferInGainLeaveNoStripeInLightOrShade() {
        Picture ramp = Charts.of(
                WIDTH, HEIGHT, (x, y) -> y % 146 < 73 ? Picture.pack(70, 70, 70) : Picture.pack(220, 220, 220));

        Picture picture =
                Samples.develop(new OtherSensor(16, List.of(170.0, 220.0, 150.0), 0.13, 1, 0.04).capture(ramp, 0));

        for (int top : new int[] {10, 83}) {
            IntToDoubleFunction column = x -> IntStream.range(top, top + 50)
                    .map(y -> Picture.green(picture.pixel(x, y)))
                    .average()
                    .orElseThrow();
            assertThat(rms(IntStream.range(0, 350)
                            .mapToDouble(x -> column.applyAsDouble(x + 2) - column.applyAsDouble(x))
                            .toArray()))
                    .isLessThan(0.6);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.2, 0.21", "0.4, 0.47"})
    void aPlainWallRevealsTheLens(double cornerLoss, float falloff) {
        RawFrame frame = Samples.capture(GREY, NOISY.with(new SensorTraits.Optics(1, 1, 0, cornerLoss)));

        assertThat(diagnose(frame).shading().greenFalloff()).isCloseTo(falloff, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(ints = {-6, 0, 6})
    void theBlackLevelIsReadFromTrueBlack(int shift) {
        Picture scene = Charts.of(WIDTH, HEIGHT, (x, y) -> y < 40 ? Picture.OPAQUE : COFFEE.pixel(x, y));

        assertThat(diagnose(shifted(Samples.capture(scene, NOISY), x -> shift)).blackCode())
                .isCloseTo(16f + shift, within(0.8f));
    }

    @Test
    void aPureColourRevealsALowBlackLevelInASceneWithNoBlack() {
        Picture scene = Charts.of(WIDTH, HEIGHT, (x, y) -> y < 40 ? Picture.pack(200, 180, 0) : GREY.pixel(x, y));
        assertThat(diagnose(shifted(Samples.capture(scene, NOISY), x -> -4)).blackCode())
                .isCloseTo(12f, within(0.8f));
    }

    @Test
    void fogIsNotTakenForABlackLevel() {
        assertThat(diagnose(Samples.cast(Charts.flat(WIDTH, HEIGHT, 50, 50, 50), 1, 1))
                        .blackCode())
                .isEqualTo(16);
    }
}
