package dev.dualcam.develop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.profile.Illuminant;
import dev.dualcam.develop.testing.ChartScore;
import dev.dualcam.develop.testing.Charts;
import dev.dualcam.develop.testing.Lab;
import dev.dualcam.emulator.sensor.Framing;
import dev.dualcam.emulator.sensor.Lamp;
import dev.dualcam.emulator.sensor.Photograph;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.sensor.Sensor;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.emulator.sensor.SensorTraits.Optics;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.awt.Point;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WhiteBalanceTest {
    private static final int WIDTH = 180;
    private static final int HEIGHT = 144;
    private static final DevelopSettings DEFAULT = DevelopSettings.DEFAULT;
    private static final Optics NEUTRAL = Optics.TYPICAL;
    private static final Optics GREEN = new Optics(0.48, 0.62, NEUTRAL.overlap(), NEUTRAL.cornerLoss());
    private static final Picture CHECKER = Scenes.colourChecker().view(0, WIDTH, HEIGHT);
    private static final Picture WALL = Charts.flat(WIDTH, HEIGHT, 170, 170, 170);

    static Stream<Optics> sensors() {
        return Stream.of(NEUTRAL, GREEN);
    }

    private static RawFrame shoot(Picture scene, Optics optics, Lamp lamp) {
        return new Sensor(SensorTraits.typical(1).with(optics), WIDTH, HEIGHT).capture(scene, lamp, 0.9, 1, 0);
    }

    private static Illuminant light(RawFrame frame, DevelopSettings settings, SensorEvidence evidence) {
        RawRecipe recipe = Developer.recipe(frame, settings, evidence);
        return new Illuminant(1 / recipe.redGain(), 1 / recipe.blueGain());
    }

    /** Blocks of a few of the chart's colours and its greys, unevenly lit. */
    private static Picture room(int seed) {
        Random random = new Random(seed);
        List<Point> centres = ChartScore.emulatedCentres(WIDTH, HEIGHT);
        int[] patches =
                IntStream.concat(random.ints(4, 0, 18), random.ints(2, 19, 23)).toArray();
        int[] blocks = random.ints(30, 0, patches.length).toArray();
        return Charts.of(WIDTH, HEIGHT, (x, y) -> {
            Point centre = centres.get(patches[blocks[y / 30 * 6 + x / 30]]);
            return CHECKER.pixel(centre.x, centre.y);
        });
    }

    private static SensorEvidence rooms(Optics optics, Lamp... lamps) {
        return SensorEvidence.of(IntStream.range(0, 8)
                .mapToObj(seed -> shoot(room(seed), optics, lamps[seed % lamps.length]))
                .toList());
    }

    /** Tufts of grass that vary much in brightness and a little in colour. */
    private static Picture lawn(int seed) {
        Random random = new Random(seed);
        int[] tufts = IntStream.range(0, WIDTH * HEIGHT / 9)
                .map(unused -> {
                    double light = 0.6 + 0.7 * random.nextDouble();
                    return Picture.pack((int) (light * (70 + random.nextInt(20))), (int) (light * 130), (int)
                            (light * (42 + random.nextInt(14))));
                })
                .toArray();
        return Charts.of(WIDTH, HEIGHT, (x, y) -> tufts[y / 3 * (WIDTH / 3) + x / 3]);
    }

    private static Picture cat(int view) {
        return new Framing(0.2 * view, 0.5, 1 + 0.06 * view).of(Photograph.CAT.picture(), WIDTH, HEIGHT);
    }

    private static Lab meanColour(Picture picture) {
        return Lab.ofPixel(Pictures.scale(picture, 1, 1).pixel(0, 0));
    }

    @ParameterizedTest
    @MethodSource("sensors")
    void aChartAloneShowsItsLightUnderAnyLamp(Optics optics) {
        for (Lamp lamp : List.of(Lamp.TUNGSTEN, Lamp.WARM, Lamp.SUN, Lamp.SHADE)) {
            Illuminant found = light(shoot(CHECKER, optics, lamp), DEFAULT, new SensorEvidence());

            assertThat(found.degreesFrom(optics.white(lamp))).as("%s", lamp).isLessThan(2.2);
        }
    }

    @ParameterizedTest
    @MethodSource("sensors")
    void eachPictureOfARollOfMixedLightGetsItsOwnLamp(Optics optics) {
        SensorEvidence roll = rooms(optics, Lamp.SUN, Lamp.SUN, Lamp.TUNGSTEN, Lamp.SHADE);

        for (Lamp lamp : List.of(Lamp.TUNGSTEN, Lamp.SUN)) {
            double[] errors = IntStream.range(20, 29)
                    .mapToObj(seed -> light(shoot(room(seed), optics, lamp), DEFAULT, roll))
                    .mapToDouble(optics.white(lamp)::degreesFrom)
                    .sorted()
                    .toArray();

            assertThat(errors[errors.length / 2]).as("median under %s", lamp).isLessThan(2);
        }
    }

    @Test
    void aBlankWallTakesTheSensorAndTheLampFromItsRoll() {
        RawFrame wall = shoot(WALL, GREEN, Lamp.TUNGSTEN);
        Illuminant truth = GREEN.white(Lamp.TUNGSTEN);

        assertThat(light(wall, DEFAULT, new SensorEvidence()).degreesFrom(truth))
                .isGreaterThan(10);
        assertThat(light(wall, DEFAULT, rooms(GREEN, Lamp.TUNGSTEN)).degreesFrom(truth))
                .isLessThan(2);
    }

    @Test
    void aPictureFromAnotherCameraIsNotForcedIntoTheRoll() {
        Illuminant found = light(shoot(CHECKER, GREEN, Lamp.SUN), DEFAULT, rooms(NEUTRAL, Lamp.SUN));

        assertThat(found.degreesFrom(GREEN.white(Lamp.SUN))).isLessThan(2);
    }

    static Stream<IntFunction<Picture>> subjectsOfOneColour() {
        return Stream.of(WhiteBalanceTest::lawn, WhiteBalanceTest::cat);
    }

    @ParameterizedTest
    @MethodSource("subjectsOfOneColour")
    void aLawnOrACatKeepsItsColourAloneAndAsAWholeRoll(IntFunction<Picture> subject) {
        List<RawFrame> frames = IntStream.range(0, 6)
                .mapToObj(view -> shoot(subject.apply(view), NEUTRAL, Lamp.SUN))
                .toList();
        Lab truth = meanColour(subject.apply(2));

        for (SensorEvidence evidence : List.of(new SensorEvidence(), SensorEvidence.of(frames))) {
            Lab found = meanColour(Thumbnails.of(frames.get(2), DEFAULT, evidence, WIDTH));

            assertThat(found.chroma()).isGreaterThan(0.7 * truth.chroma());
            assertThat(found.hueDegrees()).isCloseTo(truth.hueDegrees(), within(20.0));
        }
    }

    @Test
    void noiseIsNotTakenForVarietyOfColour() {
        RawFrame sky = new Sensor(SensorTraits.typical(1), WIDTH, HEIGHT)
                .capture(Charts.flat(WIDTH, HEIGHT, 50, 80, 125), Lamp.SUN, 0.1, 8, 0);

        assertThat(light(sky, DEFAULT, new SensorEvidence()).degreesFrom(NEUTRAL.white(Lamp.SUN)))
                .isLessThan(4);
    }

    @ParameterizedTest
    @CsvSource({"DAYLIGHT, 5500", "CLOUDY, 6500", "TUNGSTEN, 2850"})
    void presetsFollowTheRollOrTheProfile(WhiteBalance.Mode mode, double kelvin) {
        DevelopSettings preset = DEFAULT.withWhiteBalance(WhiteBalance.of(mode));
        RawFrame wall = shoot(WALL, GREEN, Lamp.SUN);
        SensorProfile measured = SensorProfile.DEFAULT.withDaylight(Fact.measured(GREEN.white(Lamp.SUN), "test"));
        Illuminant truth = GREEN.white(new Lamp(kelvin));

        assertThat(light(wall, preset, rooms(GREEN, Lamp.SUN, Lamp.SUN, Lamp.TUNGSTEN))
                        .degreesFrom(truth))
                .isLessThan(3);
        assertThat(light(wall, preset, new SensorEvidence(measured)).degreesFrom(truth))
                .isLessThan(3);
    }

    @Test
    void thumbnailsClipsAndLiveVideoHaveTheStillsColour() {
        SensorEvidence roll = rooms(GREEN, Lamp.WARM);
        RawFrame frame = shoot(CHECKER, GREEN, Lamp.WARM);
        LiveDeveloper live = new LiveDeveloper();
        live.setEvidence(roll);
        List<Point> centres = ChartScore.emulatedCentres(WIDTH, HEIGHT);
        Picture still = Developer.develop(frame, Exposure.UNKNOWN, DEFAULT, roll);

        assertThat(ChartScore.ofEmulated(still).difference()).isLessThan(3);
        for (Picture other : List.of(
                live.develop(frame),
                Thumbnails.of(frame, DEFAULT, roll, WIDTH),
                new ClipDeveloper(List.of(frame), DEFAULT, roll).develop(frame))) {
            assertThat(ChartScore.of(ChartScore.patches(other, centres, 4), ChartScore.patches(still, centres, 4))
                            .difference())
                    .isLessThan(0.7);
        }
    }

    @Test
    void framesPastTheLimitChangeNothing() {
        SensorEvidence roll = new SensorEvidence();
        RawFrame first = shoot(room(0), NEUTRAL, Lamp.SUN);
        IntStream.range(0, SensorEvidence.MOST_FRAMES).forEach(unused -> roll.learn(first));
        RawFrame wall = shoot(WALL, NEUTRAL, Lamp.TUNGSTEN);
        Illuminant before = light(wall, DEFAULT, roll);

        roll.learn(shoot(CHECKER, NEUTRAL, Lamp.TUNGSTEN));

        assertThat(roll.isComplete()).isTrue();
        assertThat(light(wall, DEFAULT, roll)).isEqualTo(before);
    }
}
