package dev.dualcam.develop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.develop.profile.ColourMatrix;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.testing.Lab;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColourMatrixTest {
    private static final ColourMatrix ASSUMED = SensorProfile.DEFAULT.matrix().value();

    /** Takes and returns linear light. */
    private static double[] shown(double... light) {
        ColourStage stage = new ColourStage(1);
        stage.use(new Grade(), 1);
        RowPacker row = new RowPacker(1);
        row.red[0] = (int) (light[0] * Tone.WHITE_LIGHT);
        row.green[0] = (int) (light[1] * Tone.WHITE_LIGHT);
        row.blue[0] = (int) (light[2] * Tone.WHITE_LIGHT);
        stage.show(row, Tone.withContrast(0));
        return Arrays.stream(new int[] {row.red[0], row.green[0], row.blue[0]})
                .mapToDouble(value -> Lab.light(Math.round(value / (float) (1 << Tone.SPARE_BITS))))
                .toArray();
    }

    private static double hueDegrees(double... light) {
        return Math.toDegrees(Math.atan2(Math.sqrt(3) * (light[1] - light[2]), 2 * light[0] - light[1] - light[2]));
    }

    private static RawFrame chart(double leak, double readCodes) {
        return Samples.capture(
                Scenes.colourChecker().view(0, 180, 144),
                SensorTraits.ideal()
                        .with(new SensorTraits.Optics(0.9, 0.9, leak, 0))
                        .with(new SensorTraits.Noise(readCodes, 0, 0)));
    }

    private static double firstCell(RawFrame frame, SensorProfile profile) {
        return Developer.recipe(frame, DevelopSettings.DEFAULT, new SensorEvidence(profile))
                .matrix()
                .at(0, 0);
    }

    @ParameterizedTest
    @CsvSource({"1.8, 0.7, 0.05", "0.6, 0.2, -0.15", "-0.2, 0.4, 0.7", "0.3, 0.5, 2.5", "1.3, -0.1, 0.6"})
    void aColourOutsideSrgbKeepsItsHue(double red, double green, double blue) {
        assertThat(hueDegrees(shown(red, green, blue))).isCloseTo(hueDegrees(red, green, blue), within(1.0));
    }

    /** The tone table is not guarded, so a value that the roll-off left out of range would wrap around. */
    @Test
    void noColourWrapsAround() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            double[] light = random.doubles(3, -0.2, trial % 2 == 0 ? 1.2 : 4).toArray();
            Arrays.sort(light);

            assertThat(shown(light)).as(Arrays.toString(light)).isSorted();
        }
    }

    @Test
    void aColourInsideSrgbIsLeftAloneAndABrightGreyIsWhite() {
        assertThat(shown(0.8, 0.3, 0.05)).containsExactly(new double[] {0.8, 0.3, 0.05}, within(0.004));
        assertThat(shown(1.6, 1.5, 1.7)).containsOnly(1);
        assertThat(shown(-0.01, 0.002, -0.02)).containsOnly(0);
    }

    @Test
    void anAssumedMatrixYieldsToFiltersThatDoNotOverlapAndAMeasuredOneDoesNot() {
        SensorProfile measured = SensorProfile.DEFAULT.withMatrix(Fact.measured(ASSUMED, "test"));

        assertThat(firstCell(chart(0.15, 0.4), SensorProfile.DEFAULT)).isCloseTo(ASSUMED.at(0, 0), within(1e-6));
        assertThat(firstCell(chart(0, 0.4), SensorProfile.DEFAULT)).isLessThan(1.3);
        assertThat(firstCell(chart(0, 0.4), measured)).isCloseTo(ASSUMED.at(0, 0), within(1e-6));
    }

    @Test
    void aVeryNoisyPictureGetsLessOfTheMatrix() {
        SensorProfile measured = SensorProfile.DEFAULT.withMatrix(Fact.measured(ASSUMED, "test"));

        assertThat(firstCell(chart(0.15, 7), measured)).isBetween(1.2, 1.55);
    }

    @Test
    void theInverseUndoesAMatrix() {
        assertThat(ASSUMED.inverse().times(ASSUMED.times(0.2, 0.5, 0.9)))
                .containsExactly(new double[] {0.2, 0.5, 0.9}, within(1e-9));
    }

    @Test
    void aMatrixThatNoSensorHasIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> ColourMatrix.of(1, 0, 0, 1, 0, 0, 0, 0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> ColourMatrix.of(1, -1, 0, 0, 1, 0, 0, 0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> ColourMatrix.of(1, 0, 0));
    }

    /** From the test data of Sharma, Wu and Dalal (2005). */
    @ParameterizedTest
    @CsvSource({
        "50, 2.6772, -79.7751, 50, 0, -82.7485, 2.0425",
        "50, 2.5, 0, 73, 25, -18, 27.1492",
        "60.2574, -34.0099, 36.2677, 60.4626, -34.1751, 39.4387, 1.2644"
    })
    void theScorerAgreesWithPublishedDifferences(
            double lightness, double a, double b, double otherLightness, double otherA, double otherB, double wanted) {
        assertThat(new Lab(lightness, a, b).ciede2000(new Lab(otherLightness, otherA, otherB)))
                .isCloseTo(wanted, within(1e-4));
    }
}
