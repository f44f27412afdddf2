package dev.dualcam.develop.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.testing.Charts;
import dev.dualcam.develop.testing.Quality;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.emulator.sensor.Framing;
import dev.dualcam.emulator.sensor.Photograph;
import dev.dualcam.emulator.sensor.Sensor;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefectsTest {
    private static final int WIDTH = 178;
    private static final int HEIGHT = 146;
    private static final SensorTraits SOUND = SensorTraits.typical(5).with(SensorTraits.Defects.NONE);

    private final SensorHistory history = new SensorHistory(WIDTH, SensorProfile.DEFAULT.flaws(WIDTH, HEIGHT));

    private static RawFrame photograph(int number, SensorTraits traits) {
        Picture view = new Framing(number % 3 / 2.0, number % 2, 1 + 0.1 * number)
                .of(List.of(Photograph.values()).get(number % 4).picture(), WIDTH, HEIGHT);
        return new Sensor(traits, WIDTH, HEIGHT).capture(view, 0.9, 1, number);
    }

    private static void set(RawFrame frame, int x, int y, int code) {
        frame.codes()[y * WIDTH + x] = (byte) code;
    }

    private RawFrame repaired(RawFrame frame) {
        return history.diagnose(frame, Exposure.UNKNOWN).repaired();
    }

    @ParameterizedTest
    @CsvSource({"50, 50, 254", "51, 50, 1", "50, 51, 110", "0, 0, 254", "177, 145, 254", "1, 70, 110", "90, 0, 1"})
    void aBadPixelIsRepairedWhereverItIs(int x, int y, int code) {
        RawFrame frame = Samples.capture(Charts.flat(WIDTH, HEIGHT, 120, 120, 120), SOUND);
        int sound = frame.code(x, y);
        set(frame, x, y, code);

        assertThat(repaired(frame).code(x, y)).isCloseTo(sound, within(3));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "1, 1"})
    void twoStuckPixelsTogetherAreBothRepaired(int across, int down) {
        RawFrame frame = Samples.capture(Charts.flat(WIDTH, HEIGHT, 120, 120, 120), SOUND);
        set(frame, 50, 50, 254);
        set(frame, 50 + across, 50 + down, 254);

        RawFrame repaired = repaired(frame);

        assertThat(List.of(repaired.code(50, 50), repaired.code(50 + across, 50 + down)))
                .allMatch(code -> code < 70);
    }

    @ParameterizedTest
    @CsvSource({"50, 50, 240", "51, 50, 240", "50, 51, 40", "50, 50, 400"})
    void aStarThatSpillsATenthOnItsNeighboursSurvives(int x, int y, int peak) {
        RawFrame frame = Samples.capture(Charts.flat(WIDTH, HEIGHT, 15, 15, 15), SOUND);
        set(frame, x, y, Math.min(254, 17 + peak));
        for (int side = -1; side <= 1; side += 2) {
            set(frame, x + side, y, 17 + peak / 10);
            set(frame, x, y + side, 17 + peak / 10);
        }

        assertThat(Picture.green(Samples.develop(frame).pixel(x - 1, y - 1))).isGreaterThan(peak > 100 ? 170 : 80);
    }

    @Test
    void aRollFindsTheHotPixelsThatHideInTexture() {
        SensorTraits flawed = SOUND.with(new SensorTraits.Defects(10, 40));
        RawFrame frame = photograph(0, flawed);
        int[] bad = new Sensor(flawed, WIDTH, HEIGHT).badPixels();
        LongSupplier missed = () -> {
            byte[] codes = repaired(frame).codes();
            return Arrays.stream(bad)
                    .filter(at -> codes[at] == frame.codes()[at])
                    .count();
        };
        long alone = missed.getAsLong();

        IntStream.range(0, 8).forEach(number -> history.learn(photograph(number, flawed)));

        assertThat(missed.getAsLong()).isLessThanOrEqualTo(1).isLessThan(alone);
    }

    @Test
    void aRollClearsAOnePixelStarThatAppearsOnce() {
        RawFrame night = Samples.capture(Charts.flat(WIDTH, HEIGHT, 15, 15, 15), SOUND);
        set(night, 60, 60, 200);
        assertThat(repaired(night).code(60, 60)).isLessThan(25);

        history.learn(night);
        IntStream.range(0, 4).forEach(number -> history.learn(photograph(number, SOUND)));

        assertThat(repaired(night).code(60, 60)).isEqualTo(200);
    }

    @Test
    void theSameSkyAgainAndAgainDoesNotConvictItsStars() {
        Picture sky = Quality.scene(Photograph.DEEP_FIELD.picture(), WIDTH, HEIGHT);
        Sensor sensor = new Sensor(SOUND, WIDTH, HEIGHT);
        RawFrame frame = sensor.capture(sky, 1, 1, 0);
        byte[] alone = repaired(frame).codes();

        IntStream.range(0, 8).forEach(number -> history.learn(sensor.capture(sky, 1, 1, number)));

        assertThat(repaired(frame).codes()).isEqualTo(alone);
    }
}
