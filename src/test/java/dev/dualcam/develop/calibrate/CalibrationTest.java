package dev.dualcam.develop.calibrate;

import static dev.dualcam.develop.calibrate.Studio.OPTICS;
import static dev.dualcam.develop.calibrate.Studio.QCIF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Developer;
import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.develop.RawRecipe;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.calibrate.Calibration.Outcome;
import dev.dualcam.develop.calibrate.Calibration.Step;
import dev.dualcam.develop.calibrate.UnusablePictureException.Reason;
import dev.dualcam.develop.profile.ColourMatrix;
import dev.dualcam.develop.profile.Illuminant;
import dev.dualcam.develop.profile.LensShading;
import dev.dualcam.develop.testing.ChartScore;
import dev.dualcam.develop.testing.Charts;
import dev.dualcam.emulator.sensor.Lamp;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CalibrationTest {
    private static final Studio CIF = new Studio(StillFormat.CIF, Studio.TRAITS);

    private interface Change {
        double at(int x, int y, int code);
    }

    private static Outcome measure(Map<Step, RawFrame> frames, List<Point> marks, Light light) throws IOException {
        return new Calibration(frames, marks, light).measure(SensorProfile.DEFAULT, Progress.NONE);
    }

    private static void assertHiddenMatrix(ColourMatrix found, double tolerance) {
        for (int cell = 0; cell < 9; cell++) {
            assertThat(found.cells().get(cell))
                    .isCloseTo(OPTICS.matrix(Lamp.SUN).cells().get(cell), within(tolerance));
        }
    }

    /** Changes each pixel's codes above black. */
    private static RawFrame altered(RawFrame frame, Change change) {
        RawFrame copy = frame.copy();
        for (int at = 0; at < copy.codes().length; at++) {
            int x = at % frame.width();
            int y = at / frame.width();
            copy.codes()[at] =
                    (byte) Math.max(1, Math.min(254, Math.round(16 + change.at(x, y, frame.code(x, y) - 16))));
        }
        return copy;
    }

    @Test
    void threePicturesRecoverWhatTheEmulatorHides() throws IOException {
        Outcome outcome = measure(
                Map.of(Step.COVERED_LENS, CIF.covered(), Step.WHITE_SHEET, CIF.sheet(), Step.CHART, CIF.chart()),
                CIF.corners(),
                Light.DAYLIGHT);

        SensorProfile found = outcome.profile();
        assertThat(outcome.refused()).isEmpty();
        assertHiddenMatrix(found.matrix().value(), 0.04);
        assertThat(found.daylight().value().degreesFrom(OPTICS.white(Lamp.SUN))).isLessThan(0.3);
        assertThat(found.blackCode().value()).isCloseTo(16, within(0.15));
        assertThat(found.stuckPixels().value().get(0).positions())
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(CIF.sensor.badPixels()).boxed().toList());
        // The emulator's lens follows a parabola, which the profile's model only approaches.
        double atCentre = found.shading().value().gain(1, 178, 146, 356, 292);
        for (int x = 20; x < 178; x += 20) {
            int y = x * 146 / 178;
            double light = 1 - OPTICS.cornerLoss() * Math.pow(1 - x / 178.0, 2);
            for (int channel = 0; channel < 3; channel++) {
                assertThat(light * found.shading().value().gain(channel, x, y, 356, 292) / atCentre)
                        .isCloseTo(1, within(0.025));
            }
        }
        Measurement chart = outcome.measured().get(Step.CHART);
        assertThat(ChartScore.ofEmulated(chart.after()).difference()).isLessThan(2);
        assertThat(ChartScore.ofEmulated(chart.before()).difference()).isGreaterThan(3);
    }

    @Test
    void glareOnTheChartDoesNotStrengthenTheMatrix() throws IOException {
        Picture chart = CIF.view(Scenes.colourChecker());
        RawFrame clear = CIF.shoot(chart, 0.8);
        RawFrame sheet = CIF.sheet();
        RawFrame veiled = altered(clear, (x, y, code) -> code + 0.08 * (sheet.code(x, y) - 16));

        Outcome outcome = measure(
                Map.of(Step.COVERED_LENS, CIF.covered(), Step.WHITE_SHEET, sheet, Step.CHART, veiled),
                CIF.corners(),
                Light.DAYLIGHT);

        assertThat(outcome.refused()).isEmpty();
        assertHiddenMatrix(outcome.profile().matrix().value(), 0.06);
    }

    @Test
    void aRaisedBlackAnOffCentreLensAndColumnGainsAreFound() throws IOException {
        Random random = new Random(3);
        double[] offsets = random.doubles(356, -1.5, 1.5).toArray();
        double[] gains = random.doubles(356, -0.03, 0.03).toArray();
        RawFrame blank = RawFrame.mosaic(356, 292, new byte[356 * 292]);
        RawFrame covered = altered(blank, (x, y, code) -> 6 + 3 * offsets[x] + 2 * random.nextGaussian());
        RawFrame sheet = altered(blank, (x, y, code) -> {
            double cosine = Math.cos(Math.atan(Math.hypot(x - 200, y - 130) / 480));
            return 6 + offsets[x] + 150 * Math.pow(cosine, 4) * (1 + gains[x]) + 2 * random.nextGaussian();
        });

        SensorProfile found = measure(
                        Map.of(Step.COVERED_LENS, covered, Step.WHITE_SHEET, sheet), List.of(), Light.OTHER)
                .profile();

        LensShading shading = found.shading().value();
        assertThat(found.blackCode().value()).isCloseTo(22, within(0.3));
        assertThat(shading.centreX() * 356).isCloseTo(200, within(4.0));
        assertThat(shading.centreY() * 292).isCloseTo(130, within(4.0));
        assertThat(found.stuckPixels().value().get(0).positions()).isEmpty();
        assertThat(found.daylight()).isEqualTo(SensorProfile.DEFAULT.daylight());
        assertThat(distance(found.stripes().value().get(0).offsets(), offsets, 3))
                .isLessThan(0.3);
        assertThat(distance(found.stripes().value().get(0).gainErrors(), gains, 1))
                .isLessThan(0.007);
    }

    private static double distance(List<Double> found, double[] truth, double strength) {
        return Math.sqrt(IntStream.range(0, truth.length)
                .mapToDouble(x -> Math.pow(found.get(x) - strength * truth[x], 2))
                .average()
                .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "90, 1", "180, -1", "270, -1", "37, 1", "225, 1"})
    void aChartIsFoundAtAnyAngleFromRoughMarksInAnyOrder(int degrees, int mirror) throws IOException {
        double cosine = Math.cos(Math.toRadians(degrees));
        double sine = Math.sin(Math.toRadians(degrees));
        Picture upright = CIF.view(Scenes.colourChecker());
        Picture turned = Charts.of(356, 292, (x, y) -> {
            double across = mirror * ((x - 178) * cosine + (y - 146) * sine) / 0.7;
            double down = ((y - 146) * cosine - (x - 178) * sine) / 0.7;
            return upright.pixel(
                    (int) Math.max(0, Math.min(355, 178 + across)), (int) Math.max(0, Math.min(291, 146 + down)));
        });
        Random random = new Random(degrees);
        List<Point> marks = new ArrayList<>();
        for (Point corner : CIF.corners()) {
            double x = 0.7 * mirror * (corner.x() - 178) + random.nextInt(-10, 11);
            double y = 0.7 * (corner.y() - 146) + random.nextInt(-10, 11);
            marks.add(new Point(178 + x * cosine - y * sine, 146 + x * sine + y * cosine));
        }
        Collections.shuffle(marks, random);

        Outcome outcome =
                measure(Map.of(Step.WHITE_SHEET, CIF.sheet(), Step.CHART, CIF.shoot(turned, 1)), marks, Light.OTHER);

        assertThat(outcome.refused()).isEmpty();
        assertHiddenMatrix(outcome.profile().matrix().value(), 0.06);
    }

    @Test
    void whiteBalanceExpectsALampThatWasMeasured() throws IOException {
        RawFrame sheet = QCIF.sensor.capture(QCIF.view(Scenes.whiteSheet()), Lamp.TUNGSTEN, 1, 1, 0);

        SensorProfile found =
                measure(Map.of(Step.WHITE_SHEET, sheet), List.of(), Light.OTHER).profile();

        assertThat(found.lights().value().get(0).degreesFrom(OPTICS.white(Lamp.TUNGSTEN)))
                .isLessThan(0.3);
        // A plain picture could as well be of an orange wall, so part of its cast stays.
        assertThat(degreesOff(sheet, found))
                .isLessThan(degreesOff(sheet, found.withLights(SensorProfile.DEFAULT.lights())) - 3);
    }

    private static double degreesOff(RawFrame underTungsten, SensorProfile profile) {
        RawRecipe recipe = Developer.recipe(underTungsten, DevelopSettings.DEFAULT, new SensorEvidence(profile));
        return OPTICS.white(Lamp.TUNGSTEN).degreesFrom(new Illuminant(1 / recipe.redGain(), 1 / recipe.blueGain()));
    }

    @Test
    void aClippedWhitePatchIsLeftOut() throws IOException {
        RawFrame bright = QCIF.shoot(QCIF.view(Scenes.colourChecker()), 1.6);

        Outcome outcome =
                measure(Map.of(Step.WHITE_SHEET, QCIF.sheet(), Step.CHART, bright), QCIF.corners(), Light.OTHER);

        assertThat(bright.code(33, 105)).isGreaterThan(250);
        assertHiddenMatrix(outcome.profile().matrix().value(), 0.06);
    }

    @Test
    void noisyPicturesAndASensorWithoutColourAreMeasured() throws IOException {
        Studio grey = new Studio(StillFormat.QCIF, Studio.TRAITS.withMonochrome(true));
        RawFrame covered = grey.sensor.capture(grey.view(Scenes.coveredLens()), 1, 8, 1);
        RawFrame sheet = grey.sensor.capture(grey.view(Scenes.whiteSheet()), 0.125, 8, 2);

        Outcome outcome =
                measure(Map.of(Step.COVERED_LENS, covered, Step.WHITE_SHEET, sheet), List.of(), Light.DAYLIGHT);

        assertThat(outcome.refused()).isEmpty();
        assertThat(outcome.profile().shading().value().greenFalloff()).isCloseTo(0.44, within(0.04));
        assertThat(outcome.profile().daylight().measured()).isFalse();
    }

    static Stream<Arguments> uselessPictures() {
        Picture paper = QCIF.view(Scenes.whiteSheet());
        Picture checker = QCIF.view(Scenes.colourChecker());
        RawFrame sheet = QCIF.sheet();
        RawFrame chart = QCIF.chart();
        Random random = new Random(1);
        List<Point> card = QCIF.corners();
        return Stream.of(
                covered("a lit scene", chart, Reason.NOT_DARK),
                covered("a dim scene", QCIF.shoot(checker, 0.06), Reason.NOT_DARK),
                covered("a finger", QCIF.shoot(Charts.flat(178, 146, 60, 0, 0), 1), Reason.NOT_DARK),
                covered(
                        "a leak at one side",
                        altered(QCIF.covered(), (x, y, code) -> code + Math.max(0, 20 - x)),
                        Reason.NOT_DARK),
                covered("black cut off", altered(QCIF.covered(), (x, y, code) -> code - 16), Reason.CLIPPED),
                covered("a tiny frame", RawFrame.mosaic(8, 8, new byte[64]), Reason.TOO_SMALL),
                sheet("burnt out", QCIF.shoot(paper, 1.8), Reason.CLIPPED),
                sheet("wholly burnt out", QCIF.shoot(paper, 20), Reason.CLIPPED),
                sheet("dim", QCIF.shoot(paper, 0.15), Reason.TOO_DARK),
                sheet("the lens covered", QCIF.covered(), Reason.TOO_DARK),
                sheet("a scene", chart, Reason.NOT_FLAT),
                sheet(
                        "a shadow",
                        altered(sheet, (x, y, code) -> code * (x > 110 && y > 80 ? 0.85 : 1)),
                        Reason.NOT_FLAT),
                sheet("lit from one side", altered(sheet, (x, y, code) -> code * (0.6 + x / 280.0)), Reason.NOT_FLAT),
                sheet("ruled", altered(sheet, (x, y, code) -> code * (y % 25 == 0 ? 0.5 : 1)), Reason.NOT_FLAT),
                sheet("a carpet", altered(sheet, (x, y, code) -> code * random.nextDouble(0.7, 1.3)), Reason.NOT_FLAT),
                sheet("yellow", altered(sheet, (x, y, code) -> code * (x % 2 < y % 2 ? 0.15 : 1)), Reason.NOT_WHITE),
                chart("burnt out", QCIF.shoot(checker, 4), card, Reason.CLIPPED),
                chart("dim", QCIF.shoot(checker, 0.1), card, Reason.TOO_DARK),
                chart("no chart", sheet, card, Reason.WRONG_CORNERS),
                chart("another card", QCIF.shoot(Charts.chart(178, 146), 1), card, Reason.WRONG_CORNERS),
                chart("half marked", chart, marks(0.125, 0.2, 0.5, 0.8), Reason.WRONG_CORNERS),
                chart("marks far outside", chart, marks(2, 2, 5, 4), Reason.WRONG_CORNERS),
                chart(
                        "one corner twice",
                        chart,
                        List.of(card.get(0), card.get(0), card.get(1), card.get(2)),
                        Reason.WRONG_CORNERS),
                chart("tiny", chart, marks(0.4, 0.4, 0.5, 0.5), Reason.TOO_SMALL),
                chart(
                        "half in shadow",
                        altered(chart, (x, y, code) -> code * (x > 89 ? 0.45 : 1)),
                        card,
                        Reason.POOR_FIT),
                chart(
                        "no colour",
                        new Studio(StillFormat.QCIF, SensorTraits.ideal().withMonochrome(true)).chart(),
                        card,
                        Reason.NO_COLOUR));
    }

    @ParameterizedTest
    @MethodSource("uselessPictures")
    void aUselessPictureIsRefusedAndTeachesNothing(Step step, RawFrame frame, List<Point> marks, Reason reason)
            throws IOException {
        Outcome outcome = measure(Map.of(step, frame), marks, Light.DAYLIGHT);

        assertThat(outcome.refused())
                .extractingByKey(step)
                .extracting(UnusablePictureException::reason)
                .isEqualTo(reason);
        assertThat(outcome.profile()).isEqualTo(SensorProfile.DEFAULT);
    }

    private static List<Point> marks(double left, double top, double right, double bottom) {
        return List.of(QCIF.at(left, top), QCIF.at(right, top), QCIF.at(right, bottom), QCIF.at(left, bottom));
    }

    private static Arguments covered(String name, RawFrame frame, Reason reason) {
        return argumentSet("covered lens: " + name, Step.COVERED_LENS, frame, List.of(), reason);
    }

    private static Arguments sheet(String name, RawFrame frame, Reason reason) {
        return argumentSet("sheet: " + name, Step.WHITE_SHEET, frame, List.of(), reason);
    }

    private static Arguments chart(String name, RawFrame frame, List<Point> marks, Reason reason) {
        return argumentSet("chart: " + name, Step.CHART, frame, marks, reason);
    }
}
