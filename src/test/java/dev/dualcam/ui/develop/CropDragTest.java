package dev.dualcam.ui.develop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.develop.Crop;
import dev.dualcam.develop.Geometry.Point;
import org.junit.jupiter.api.Test;

class CropDragTest {
    private static final Crop MIDDLE = new Crop(0.25, 0.25, 0.75, 0.75);

    @Test
    void aCornerMovesAlone() {
        assertThat(new CropDrag(MIDDLE, new Point(0.76, 0.24)).to(new Point(1, 0.5)))
                .isEqualTo(new Crop(0.25, 0.5, 1, 0.75));
    }

    @Test
    void theInsideMovesTheFrameAsFarAsTheEdge() {
        assertThat(new CropDrag(MIDDLE, new Point(0.5, 0.5)).to(new Point(0, 0.625)))
                .isEqualTo(new Crop(0, 0.375, 0.5, 0.875));
    }

    @Test
    void theOutsideDrawsANewFrameInAnyDirection() {
        assertThat(new CropDrag(MIDDLE, new Point(0.9, 0.9)).to(new Point(0.5, 0.1)))
                .isEqualTo(new Crop(0.5, 0.1, 0.9, 0.9));
    }
}
