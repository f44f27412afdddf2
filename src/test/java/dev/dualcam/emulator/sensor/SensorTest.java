package dev.dualcam.emulator.sensor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.sensor.SensorTraits.Defects;
import dev.dualcam.emulator.sensor.SensorTraits.Noise;
import dev.dualcam.emulator.sensor.SensorTraits.Optics;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

class SensorTest {
    private static final int SIDE = 128;
    private static final SensorTraits IDEAL = SensorTraits.ideal();

    @Test
    void samplesLinearLightAsGrbgAboveABlackOf16() {
        // sRGB 188 is 0.503 of white, and white is 238 codes above black.
        assertThat(cell(capture(IDEAL, 255, 188, 0, 1, 0), 0)).containsExactly(136, 254, 16, 136);
    }

    @Test
    void opticsTintMixAndDarkenTheCorners() {
        RawFrame red = capture(IDEAL.with(new Optics(0.5, 0.25, 0.1, 0.5)), 255, 0, 0, 1, 0);
        // 238 x 0.1; 238 x 0.5 x 0.8; 238 x 0.25 x 0.1.
        assertThat(cell(red, SIDE / 2)).containsExactly(40, 111, 22, 40);
        assertThat(red.code(0, 0)).isEqualTo(28);
    }

    @Test
    void aMonochromeSensorHasNoMosaic() {
        RawFrame frame = capture(IDEAL.withMonochrome(true), 255, 0, 0, 1, 0);
        assertThat(frame.monochrome()).isTrue();
        assertThat(cell(frame, 0)).containsOnly(87);
    }

    @Test
    void noiseGrowsWithSignalAndGain() {
        SensorTraits noisy = IDEAL.with(new Noise(1, 0.05, 0));
        double rounding = 1 / 12.0;
        assertThat(variance(capture(noisy, 0, 0, 0, 1, 0))).isCloseTo(1 + rounding, Percentage.withPercentage(10));
        assertThat(variance(capture(noisy, 0, 0, 0, 3, 0))).isCloseTo(9 + rounding, Percentage.withPercentage(10));
        assertThat(variance(capture(noisy, 188, 188, 188, 1, 0)))
                .isCloseTo(1 + 0.05 * 120 + rounding, Percentage.withPercentage(10));
    }

    @Test
    void stripesRunDownWholeColumns() {
        RawFrame frame = capture(IDEAL.with(new Noise(0, 0, 2)), 0, 0, 0, 1, 0);
        assertThat(Arrays.copyOf(frame.codes(), SIDE)).isEqualTo(Arrays.copyOfRange(frame.codes(), 5 * SIDE, 6 * SIDE));
        assertThat(variance(frame)).isBetween(2.5, 6.0);
    }

    @Test
    void badPixelsStayInPlaceWhileTheNoiseChanges() {
        SensorTraits traits = SensorTraits.typical(5).with(new Defects(2, 1));
        int[] bad = new Sensor(traits, SIDE, SIDE).badPixels();
        byte[] first = capture(traits, 0, 0, 0, 1, 1).codes();
        byte[] second = capture(traits, 0, 0, 0, 1, 2).codes();
        assertThat(first)
                .isNotEqualTo(second)
                .isEqualTo(capture(traits, 0, 0, 0, 1, 1).codes());
        for (byte[] codes : List.of(first, second)) {
            assertThat(codes[bad[0]]).isEqualTo((byte) 254);
            assertThat(codes[bad[1]]).isEqualTo((byte) 1);
            assertThat((int) codes[bad[2]]).isBetween(50, 62);
        }
    }

    @Test
    void codesNeverReach0Or255() {
        SensorTraits wild = IDEAL.with(new Noise(200, 0, 0));
        assertThat(capture(wild, 128, 128, 128, 1, 0).codes()).contains(1, 254).doesNotContain(0, 255);
    }

    @Test
    void framingPansWithinThePhotograph() {
        Picture card = Scenes.testCard().view(0, 160, 120);
        assertThat(new Framing(0, 0, 16).of(card, 8, 6).pixels()).containsOnly(Picture.pack(235, 235, 235));
        assertThat(new Framing(1, 0, 16).of(card, 8, 6).pixels()).containsOnly(Picture.pack(30, 30, 30));
        assertThat(new Framing(1, 1, 1).of(card, 644, 484).pixel(643, 483)).isNotEqualTo(Picture.OPAQUE);
    }

    @Test
    void scenesMove() {
        for (Scene scene : List.of(Scenes.demo(), Scenes.testCard())) {
            int[] moment = scene.view(1, 64, 48).pixels();
            assertThat(moment)
                    .isEqualTo(scene.view(1, 64, 48).pixels())
                    .isNotEqualTo(scene.view(1.2, 64, 48).pixels());
        }
    }

    private static RawFrame capture(SensorTraits traits, int red, int green, int blue, double gain, int frame) {
        int[] pixels = new int[SIDE * SIDE];
        Arrays.fill(pixels, Picture.pack(red, green, blue));
        return new Sensor(traits, SIDE, SIDE).capture(new Picture(SIDE, SIDE, pixels), 1, gain, frame);
    }

    private static int[] cell(RawFrame frame, int at) {
        return new int[] {frame.code(at, at), frame.code(at + 1, at), frame.code(at, at + 1), frame.code(at + 1, at + 1)
        };
    }

    private static double variance(RawFrame frame) {
        int[] codes = IntStream.range(0, SIDE * SIDE)
                .map(at -> frame.codes()[at] & 0xFF)
                .toArray();
        double mean = Arrays.stream(codes).average().orElseThrow();
        return Arrays.stream(codes)
                .mapToDouble(code -> (code - mean) * (code - mean))
                .average()
                .orElseThrow();
    }
}
