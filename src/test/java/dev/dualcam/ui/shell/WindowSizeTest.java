package dev.dualcam.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.service.settings.WindowSettings;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowSizeTest {
    private static final int TITLE_BAR = 40;

    @ParameterizedTest
    @CsvSource({"1366,768", "1366,728", "1024,768", "1024,600", "910,512"})
    void theFirstWindowAndItsTitleBarFitASmallDisplay(int width, int height) {
        WindowSize size = WindowSize.fitting(WindowSettings.DEFAULT, new Rectangle2D(0, 0, width, height));

        assertThat(size.corner().getX() + size.content().getWidth()).isLessThan(width);
        assertThat(size.corner().getY() + size.content().getHeight() + TITLE_BAR)
                .isLessThanOrEqualTo(height);
        assertThat(size.least().getHeight()).isLessThanOrEqualTo(size.content().getHeight());
    }

    @Test
    void aSizeThatFitsIsKept() {
        WindowSize size = WindowSize.fitting(
                WindowSettings.DEFAULT.withSize(1100, 700, false), new Rectangle2D(0, 30, 1366, 768));

        assertThat(size.content()).isEqualTo(new Dimension2D(1100, 700));
        assertThat(size.corner().getY()).isBetween(30.0, 50.0);
    }
}
