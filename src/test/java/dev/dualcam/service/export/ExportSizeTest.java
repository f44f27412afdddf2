package dev.dualcam.service.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.media.Picture;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportSizeTest {
    @ParameterizedTest
    @CsvSource({
        "WIDTH, 1080, 352, 288, 1080, 884",
        "WIDTH, 1080, 228, 285, 1080, 1350",
        "HEIGHT, 1080, 352, 198, 1920, 1080",
        "LONGEST_SIDE, 100, 288, 352, 82, 100",
        "TIMES, 4, 176, 144, 704, 576",
        "WIDTH, 16, 640, 8, 16, 1"
    })
    void keepsTheShape(ExportSize.Measure measure, int amount, int width, int height, int wide, int high)
            throws IOException {
        Picture sized = new ExportSize(measure, amount, false).apply(Picture.black(width, height));

        assertThat(sized).extracting(Picture::width, Picture::height).containsExactly(wide, high);
    }

    @Test
    void sharpPixelsAreNotBlended() throws IOException {
        Picture pair = new Picture(2, 1, new int[] {0xFF000000, 0xFFFFFFFF});

        assertThat(new ExportSize(ExportSize.Measure.WIDTH, 16, true)
                        .apply(pair)
                        .pixels())
                .containsOnly(pair.pixels());
    }

    @Test
    void aSizePastTheLimitIsRefused() {
        assertThatThrownBy(() -> new ExportSize(ExportSize.Measure.WIDTH, 8000, false).apply(Picture.black(10, 20)))
                .hasMessageContaining("8000 × 16000");
    }
}
