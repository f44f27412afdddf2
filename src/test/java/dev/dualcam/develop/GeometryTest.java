package dev.dualcam.develop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.develop.testing.Charts;
import dev.dualcam.media.Picture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeometryTest {
    /** Two rows: 1 2 3, and 4 5 6. */
    private static final Picture NUMBERED = new Picture(3, 2, new int[] {1, 2, 3, 4, 5, 6});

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
        Geometry.Point first = geometry.source(new Geometry.Point(0.5 / shown.width(), 0.5 / shown.height()));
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
