package dev.dualcam.ui.develop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.develop.Geometry;
import dev.dualcam.media.Picture;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CropFrameTest {
    private static final OptionalDouble FREE = OptionalDouble.empty();
    private static final OptionalDouble SQUARE = OptionalDouble.of(1);
    private static final CropFrame MIDDLE = frame(100, 50, 100, 100);

    private static CropFrame frame(int x, int y, int width, int height) {
        return new CropFrame(x, y, width, height, 352, 288);
    }

    @Test
    void aHandleMovesItsOwnSidesAsFarAsThePicturesEdge() {
        assertThat(MIDDLE.pulled(Handle.NE, 500, 20, FREE)).isEqualTo(frame(100, 70, 252, 80));
        assertThat(MIDDLE.pulled(Handle.W, -31, 99, FREE)).isEqualTo(frame(69, 50, 131, 100));
        assertThat(MIDDLE.pulled(Handle.S, 0, -500, FREE)).isEqualTo(frame(100, 50, 100, 18));
    }

    @Test
    void aHeldShapeGrowsFromTheOppositeCornerOrBothWaysFromASide() {
        assertThat(MIDDLE.pulled(Handle.NW, -90, 0, SQUARE)).isEqualTo(frame(50, 0, 150, 150));
        assertThat(MIDDLE.pulled(Handle.E, 40, 0, SQUARE)).isEqualTo(frame(100, 30, 140, 140));
    }

    @Test
    void aFrameIsMovedAsFarAsTheEdgeAndDrawnInAnyDirection() {
        assertThat(MIDDLE.moved(-500, 10)).isEqualTo(frame(0, 60, 100, 100));
        assertThat(MIDDLE.drawn(300, 250, -100, -40, FREE)).isEqualTo(frame(200, 210, 100, 40));
    }

    @Test
    void handlesAreFoundNearTheFrameAndASmallOneCanStillBeMoved() {
        assertThat(MIDDLE.handleAt(204, 47, 6)).contains(Handle.NE);
        assertThat(MIDDLE.handleAt(130, 147, 6)).contains(Handle.S);
        assertThat(MIDDLE.handleAt(204, 10, 6)).isEmpty();
        assertThat(frame(100, 50, 18, 18).handleAt(110, 60, 12)).isEmpty();
    }

    @Test
    void tryingShapesDoesNotShrinkTheFrame() {
        assertThat(frame(0, 0, 352, 288).shaped(16.0 / 9).shaped(0.8).shaped(1)).isEqualTo(frame(32, 0, 288, 288));
        assertThat(MIDDLE.shaped(4).shaped(1)).isEqualTo(MIDDLE);
    }

    @ParameterizedTest
    @EnumSource(Aspect.class)
    void anyDragsKeepTheShapeAndGiveAPictureOfThatSize(Aspect aspect) {
        Random random = new Random(1);
        Picture picture = Picture.black(288, 352);
        CropFrame crop = MIDDLE.shaped(aspect.ratio(MIDDLE).orElse(2));
        for (int drag = 0; drag < 300; drag++) {
            double across = random.nextDouble(-300, 300);
            double down = random.nextDouble(-300, 300);
            OptionalDouble ratio = aspect.ratioLike(crop);
            crop = switch (random.nextInt(3)) {
                case 0 -> crop.moved(across, down);
                case 1 -> crop.drawn(random.nextInt(353), random.nextInt(289), across, down, ratio);
                default -> crop.pulled(List.of(Handle.values()).get(random.nextInt(8)), across, down, ratio);
            };

            Geometry geometry = Geometry.UNCHANGED.turned(1).flipped().withShownCrop(crop.toCrop());
            Picture cropped = geometry.apply(picture);
            assertThat(aspect.fits(crop)).as("%s", crop).isTrue();
            assertThat(CropFrame.of(geometry.shownCrop(), 352, 288)).isEqualTo(crop);
            assertThat(new int[] {cropped.width(), cropped.height()}).containsExactly(crop.width(), crop.height());
        }
    }
}
