package dev.dualcam.develop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.develop.testing.Charts;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColourTest {
    private static final int LIGHT_GREY = 6;
    private static final int DARK_GREY = 7;
    private static final Picture CHART = Charts.chart(160, 120);
    private static final DevelopSettings DEFAULT = DevelopSettings.DEFAULT;

    private static int middle(Picture picture) {
        return picture.pixel(picture.width() / 2, picture.height() / 2);
    }

    private static int chartPatch(DevelopSettings settings, int patch) {
        return Charts.patch(Samples.develop(Samples.cast(CHART, 0.9, 0.75), settings), patch);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "0.9, 0.76", "1.15, 0.5", "0.6, 0.65", "0.65, 1.1"})
    void greysComeOutGreyUnderACast(double red, double blue) {
        RawFrame frame = Samples.cast(CHART, red, blue);

        assertThat(Charts.chroma(Charts.patch(Samples.develop(frame), LIGHT_GREY)))
                .isLessThanOrEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"200, 40, 40", "70, 140, 50", "110, 160, 220", "220, 170, 110", "230, 210, 60"})
    void aPictureOfMostlyOneColourKeepsIt(int red, int green, int blue) {
        int colour = Picture.pack(red, green, blue);
        Picture scene = Charts.of(160, 120, (x, y) -> y < 8 ? CHART.pixel(x, 0) : colour);

        int developed = middle(Samples.develop(Samples.cast(scene, 0.9, 0.76)));

        assertThat(Charts.chroma(developed)).isGreaterThan(Charts.chroma(colour) * 3 / 4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBurntHighlightStaysNeutralEvenWhenDarkened(boolean fast) {
        byte[] codes = new byte[64 * 48];
        Arrays.fill(codes, (byte) 254);
        DevelopSettings settings = DEFAULT.withFast(fast).withWhiteBalance(WhiteBalance.custom(1.3, 1.8));
        RawFrame frame = RawFrame.mosaic(64, 48, codes);

        assertThat(middle(Samples.develop(frame, settings))).isEqualTo(Picture.pack(255, 255, 255));
        int darkened = middle(Samples.develop(frame, settings.with(Adjustment.EXPOSURE_THIRDS, -6)));
        assertThat(Charts.chroma(darkened)).isLessThanOrEqualTo(1);
        assertThat(Picture.green(darkened)).isLessThan(200);
    }

    @Test
    void threeThirdsDoubleTheLight() {
        double plain = Tone.light(Picture.green(chartPatch(DEFAULT, DARK_GREY)));
        double lifted = Tone.light(Picture.green(chartPatch(DEFAULT.with(Adjustment.EXPOSURE_THIRDS, 3), DARK_GREY)));

        assertThat(lifted / plain).isCloseTo(2, within(0.06));
    }

    @Test
    void meteringAttendsMoreAndMoreToADarkSubject() {
        Picture scene = Charts.of(
                160,
                120,
                (x, y) -> Math.hypot(x - 80, y - 60) < 45 ? Picture.pack(50, 50, 50) : Picture.pack(140, 140, 140));
        RawFrame frame = Samples.cast(scene, 1, 1);

        List<Integer> subject = Stream.of(Metering.FLAT, Metering.CENTRE_WEIGHTED, Metering.BACKLIT)
                .map(metering -> Picture.green(middle(Samples.develop(frame, DEFAULT.withMetering(metering)))))
                .toList();

        assertThat(subject).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void theSCurveSpreadsTheTones() {
        DevelopSettings curved = DEFAULT.withCurve(ToneCurve.S_CURVE);

        assertThat(Picture.green(chartPatch(curved, LIGHT_GREY)))
                .isGreaterThan(Picture.green(chartPatch(DEFAULT, LIGHT_GREY)));
        assertThat(Picture.green(chartPatch(curved, 0))).isLessThan(Picture.green(chartPatch(DEFAULT, 0)));
    }

    @Test
    void looksDifferInColour() {
        int natural = Charts.chroma(chartPatch(DEFAULT, 0));

        assertThat(Charts.chroma(chartPatch(DEFAULT.withLook(Look.VIVID), 0))).isGreaterThan(natural + 20);
        assertThat(Charts.chroma(chartPatch(DEFAULT.withLook(Look.PERIOD), 0))).isGreaterThan(natural + 20);
        assertThat(Charts.chroma(chartPatch(DEFAULT.withLook(Look.MONO), 0))).isZero();
    }

    @Test
    void theTungstenPresetCoolsAndWarmthWarms() {
        int cooled = chartPatch(DEFAULT.withWhiteBalance(WhiteBalance.of(WhiteBalance.Mode.TUNGSTEN)), DARK_GREY);
        int warmed = chartPatch(DEFAULT.with(Adjustment.WARMTH, 50), DARK_GREY);

        assertThat(Picture.blue(cooled)).isGreaterThan(Picture.red(cooled) + 15);
        assertThat(Picture.red(warmed)).isGreaterThan(Picture.blue(warmed) + 15);
    }

    @Test
    void aGreyCannotBePickedInTheDark() {
        RawFrame frame = Samples.cast(Charts.flat(32, 32, 10, 10, 10), 1, 1);

        assertThat(GreyPicker.pick(frame, DEFAULT, new Geometry.Point(0, 1), new SensorEvidence()))
                .isEmpty();
    }

    @Test
    void aColouredPictureIsUnchangedUntilItIsEdited() {
        assertThat(Developer.adjust(CHART, DEFAULT).pixels()).isEqualTo(CHART.pixels());
        // Twice the light of sRGB 110 is sRGB 152.
        Picture lifted = Developer.adjust(CHART, DEFAULT.with(Adjustment.EXPOSURE_THIRDS, 3));
        assertThat(Charts.patch(lifted, DARK_GREY)).isEqualTo(Picture.pack(152, 152, 152));
    }
}
