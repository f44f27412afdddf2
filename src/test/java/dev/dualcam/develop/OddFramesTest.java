package dev.dualcam.develop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.develop.testing.Charts;
import dev.dualcam.develop.testing.Quality;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.emulator.sensor.Photograph;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OddFramesTest {
    private static RawFrame filled(int width, int height, int code, boolean monochrome) {
        byte[] codes = new byte[width * height];
        Arrays.fill(codes, (byte) code);
        return new RawFrame(width, height, codes, monochrome);
    }

    @Property(seed = "4", tries = 120)
    void anyBytesOfAnySizeDevelopAndAreNotChanged(
            @ForAll @IntRange(min = 1, max = 70) int width,
            @ForAll @IntRange(min = 1, max = 20) int height,
            @ForAll Look look,
            @ForAll boolean fast,
            @ForAll boolean monochrome) {
        byte[] codes = new byte[width * height];
        new Random(codes.length).nextBytes(codes);
        RawFrame frame = new RawFrame(width, height, codes.clone(), monochrome);
        DevelopSettings settings = DevelopSettings.DEFAULT.withLook(look).withFast(fast);

        Picture picture = Developer.develop(
                frame,
                Exposure.UNKNOWN,
                settings,
                SensorEvidence.of(List.of(frame, filled(width, height, 9, monochrome))));

        assertThat(picture.pixels()).hasSize(codes.length);
        assertThat(Thumbnails.of(frame, settings, 100).width()).isEqualTo(width);
        assertThat(frame.codes()).isEqualTo(codes);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 9", "2, 2", "33, 17", "178, 146"})
    void blackStaysBlackAndWhiteStaysWhite(int width, int height) {
        for (boolean fast : new boolean[] {false, true}) {
            DevelopSettings settings = DevelopSettings.DEFAULT.withFast(fast);
            assertThat(Samples.develop(filled(width, height, 0, false), settings)
                            .pixels())
                    .containsOnly(Picture.OPAQUE);
            assertThat(Samples.develop(filled(width, height, 16, false), settings)
                            .pixels())
                    .containsOnly(Picture.OPAQUE);
            assertThat(Samples.develop(filled(width, height, 255, false), settings)
                            .pixels())
                    .containsOnly(Picture.pack(255, 255, 255));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void lookNoneKeepsTheBorderAndEveryMeasuredSample(boolean fast) {
        RawFrame frame = Quality.mosaic(Quality.scene(Photograph.COFFEE.picture(), 178, 146));

        Picture picture = Samples.develop(
                frame, DevelopSettings.DEFAULT.withLook(Look.NONE).withFast(fast));

        assertThat(Quality.mosaic(picture).codes()).isEqualTo(frame.codes());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMonochromeFrameIsNotDemosaiced(boolean fast) {
        Picture lines =
                Charts.of(178, 146, (x, y) -> x % 2 == 0 ? Picture.pack(200, 200, 200) : Picture.pack(60, 60, 60));
        RawFrame frame = Samples.capture(lines, SensorTraits.ideal().withMonochrome(true));

        Picture picture = Samples.develop(frame, DevelopSettings.DEFAULT.withFast(fast));

        assertThat(picture.width()).isEqualTo(176);
        assertThat(Arrays.stream(picture.pixels()).map(Charts::chroma).max()).hasValue(0);
        assertThat(Picture.green(picture.pixel(81, 70)) - Picture.green(picture.pixel(80, 70)))
                .isGreaterThan(120);
    }
}
