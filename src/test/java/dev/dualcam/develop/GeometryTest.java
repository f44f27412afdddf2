package dev.dualcam.develop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.develop.testing.Charts;
import dev.dualcam.media.Picture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest {
    /** Two rows: 1 2 3, and 4 5 6. */
    private static final Picture NUMBERED = new Picture(3, 2, new int[] {1, 2, 3, 4, 5, 6});

    private static final int WHITE = Picture.pack(255, 255, 255);
    private static final int BLUE = Picture.pack(0, 0, 255);

    static Stream<Geometry> everyOrientation() {
        return IntStream.range(0, 8).mapToObj(each -> new Geometry(new Crop(0.25, 0.125, 0.75, 0.5), each >= 4, each));
    }

    @Test
    void turnsAreClockwiseAndFollowTheMirror() {
        assertThat(Geometry.UNCHANGED.turned(1).apply(NUMBERED).pixels()).containsExactly(4, 1, 5, 2, 6, 3);
        assertThat(Geometry.UNCHANGED.turned(-1).apply(NUMBERED).pixels()).containsExactly(3, 6, 2, 5, 1, 4);
        assertThat(new Geometry(Crop.WHOLE, true, 1).apply(NUMBERED).pixels()).containsExactly(6, 3, 5, 2, 4, 1);
    }

    @ParameterizedTest
    @MethodSource("everyOrientation")
    void editsAndPointsReferToThePictureAsShown(Geometry geometry) {
        Picture picture = Charts.of(16, 24, (x, y) -> 100 * y + x);
        Picture shown = geometry.apply(picture);
        Geometry.Point first = geometry.source(new Geometry.Point(0.5 / shown.width(), 0.5 / shown.height()), 16, 24);
        Picture uncropped = geometry.withCrop(Crop.WHOLE).apply(picture);

        assertThat(picture.pixel((int) (first.x() * 16), (int) (first.y() * 24)))
                .isEqualTo(shown.pixel(0, 0));
        assertThat(geometry.flipped().apply(picture).pixels())
                .isEqualTo(Pictures.mirror(shown).pixels());
        assertThat(Geometry.UNCHANGED
                        .withCrop(geometry.shownCrop())
                        .apply(uncropped)
                        .pixels())
                .isEqualTo(shown.pixels());
        assertThat(geometry.withShownCrop(geometry.shownCrop())).isEqualTo(geometry);
    }

    @Test
    void straighteningLevelsAHorizonAndKeepsTheSize() {
        // The horizon rises to the right by 10 degrees, so a clockwise turn levels it.
        double slope = Math.tan(Math.toRadians(10));
        Picture sea = Charts.of(200, 100, (x, y) -> y - 49.5 > -slope * (x - 99.5) ? BLUE : WHITE);

        Picture level = Geometry.UNCHANGED.withShownDegrees(10).apply(sea);

        assertThat(level.width() + " x " + level.height()).isEqualTo("200 x 100");
        for (int x = 0; x < 200; x++) {
            assertThat(Picture.red(level.pixel(x, 47))).isGreaterThan(220);
            assertThat(Picture.red(level.pixel(x, 52))).isLessThan(35);
        }
    }

    @ParameterizedTest
    @MethodSource("everyOrientation")
    void aStraightenedPictureShowsThePointsThatItSaysItDoes(Geometry upright) {
        Geometry geometry = upright.withShownDegrees(-17);
        Picture places = Charts.of(120, 80, (x, y) -> Picture.pack(2 * x, 3 * y, 0));
        Picture shown = geometry.apply(places);
        Region covered = geometry.covered(120, 80);

        for (int y = 0; y < shown.height(); y++) {
            for (int x = 0; x < shown.width(); x++) {
                Geometry.Point from = geometry.source(
                        new Geometry.Point((x + 0.5) / shown.width(), (y + 0.5) / shown.height()), 120, 80);
                assertThat(Picture.red(shown.pixel(x, y)) / 2.0 + 0.5).isCloseTo(from.x() * 120, within(0.5));
                assertThat(Picture.green(shown.pixel(x, y)) / 3.0 + 0.5).isCloseTo(from.y() * 80, within(0.5));
                assertThat(from.x() * 120 - covered.x()).isBetween(-0.5, covered.width() + 0.5);
                assertThat(from.y() * 80 - covered.y()).isBetween(-0.5, covered.height() + 0.5);
            }
        }
        assertThat(covered.width()).isLessThan(60);
        assertThat(geometry.flipped().shownDegrees()).isEqualTo(17);
        assertThat(geometry.withShownDegrees(0)).isEqualTo(upright);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-45, -3, 0.1, 20, 400})
    void straighteningEnlargesJustEnoughToFillTheCorners(double degrees) {
        Geometry geometry = Geometry.UNCHANGED.withShownDegrees(degrees);

        double farthest = Stream.of(new Geometry.Point(0, 0), new Geometry.Point(1, 0))
                .map(corner -> geometry.source(corner, 352, 288))
                .mapToDouble(from -> Math.max(Math.abs(from.x() - 0.5), Math.abs(from.y() - 0.5)))
                .max()
                .orElseThrow();

        assertThat(farthest).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void sharpEnlargementRepeatsPixels() {
        assertThat(Pictures.magnify(NUMBERED, 2).pixels()).startsWith(1, 1, 2, 2, 3, 3, 1, 1, 2, 2, 3, 3, 4, 4);
    }

    @Test
    void smoothEnlargementFollowsARamp() {
        Picture large = Pictures.scale(Charts.of(20, 4, (x, y) -> Picture.pack(12 * x, 9, 200)), 40, 8);

        // Pixel 21 of 40 lies at 10.25 of 20.
        assertThat(Charts.distance(large.pixel(21, 3), Picture.pack(123, 9, 200)))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void shrinkingAveragesFineDetailAndKeepsTheShape() {
        Picture lines = Charts.of(90, 60, (x, y) -> x % 2 == 0 ? Picture.pack(200, 200, 200) : Picture.OPAQUE);

        Picture small = Pictures.fit(lines, 30);

        assertThat(small.height()).isEqualTo(20);
        assertThat(Picture.green(small.pixel(15, 10))).isBetween(98, 102);
    }
}
