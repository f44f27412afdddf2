package dev.dualcam.develop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.develop.testing.Charts;
import dev.dualcam.develop.testing.Quality;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.develop.testing.Trial;
import dev.dualcam.emulator.sensor.Photograph;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Floors a little under what was measured on the project's own photographs. */
class PictureQualityTest {
    private static final List<Picture> SCENES = Arrays.stream(Photograph.values())
            .map(photograph -> Quality.scene(photograph.picture(), Trial.WIDTH, Trial.HEIGHT))
            .toList();

    /** The first sensor has no flaw to correct, and the last needs no colour matrix. */
    static Stream<Arguments> trials() {
        double[] leastGains = {5.5, 5.5, 4.9, 4.9, 5.5, 4.5, 4.2};
        return IntStream.range(0, leastGains.length)
                .mapToObj(at -> Arguments.of(Trial.all().get(at), leastGains[at]));
    }

    @ParameterizedTest
    @CsvSource({"false, 5.0", "true, 3.0"})
    void theDemosaicsBeatBilinear(boolean fast, double leastGain) {
        DevelopSettings settings = DevelopSettings.DEFAULT.withLook(Look.NONE).withFast(fast);

        double gain = SCENES.stream()
                .mapToDouble(scene -> Quality.cpsnr(Samples.develop(Quality.mosaic(scene), settings), scene)
                        - Quality.cpsnr(Quality.bilinear(Quality.mosaic(scene)), scene))
                .average()
                .orElseThrow();

        assertThat(gain).isGreaterThan(leastGain);
    }

    @ParameterizedTest
    @MethodSource("trials")
    void theWholePipelineBeatsBilinearThatKnowsTheWhiteBalance(Trial trial, double leastGain) {
        double gain = 0;
        for (Picture scene : SCENES) {
            RawFrame frame = trial.capture(scene, 0);
            gain += Quality.cpsnrAfterColourFit(Samples.develop(frame), scene)
                    - Quality.cpsnrAfterColourFit(trial.baseline(frame), scene);
        }

        assertThat(gain / SCENES.size()).isGreaterThan(leastGain);
    }

    @Test
    void aNoisyEveningSkyComesOutWithoutSpecks() {
        SensorTraits noisy = SensorTraits.ideal()
                .with(new SensorTraits.Optics(1, 1, Samples.OVERLAP, 0))
                .with(new SensorTraits.Noise(3, 0.2, 0));
        Picture sky = Samples.develop(Samples.capture(Charts.flat(Trial.WIDTH, Trial.HEIGHT, 30, 55, 90), noisy));
        int[] greens = Arrays.stream(sky.pixels()).map(Picture::green).sorted().toArray();
        assertThat(greens[0]).isCloseTo(greens[greens.length / 2], within(15));
        assertThat(greens[greens.length - 1]).isCloseTo(greens[greens.length / 2], within(22));
    }

    @Test
    void bandsOfALargePictureMeetWithoutASeam() {
        Picture ramp = Charts.of(644, 484, (x, y) -> Picture.pack(100 + y / 5, 100 + y / 5, 100 + y / 5));

        Picture developed = Samples.develop(
                Samples.capture(ramp, SensorTraits.ideal()),
                DevelopSettings.DEFAULT.withWhiteBalance(WhiteBalance.custom(1, 1)));

        for (int y = 1; y < developed.height(); y++) {
            assertThat(Charts.distance(developed.pixel(320, y), developed.pixel(320, y - 1)))
                    .as("row %d", y)
                    .isLessThanOrEqualTo(2);
        }
    }
}
