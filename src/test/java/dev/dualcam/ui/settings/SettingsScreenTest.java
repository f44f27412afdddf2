package dev.dualcam.ui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.service.settings.WindowSettings;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class SettingsScreenTest extends WindowTest {
    @Test
    void aSwitchAnswersToTheMouseAndTheSpaceBar() {
        show(shown -> new SettingsScreen(shown, new ScannerViewModel(shown)));

        click(".thumb-area");
        Fx.until(() -> context.settings().get().window().theme() == WindowSettings.Theme.DARK);
        robot.type(KeyCode.SPACE);
        Fx.until(() -> context.settings().get().window().theme() == WindowSettings.Theme.LIGHT);
    }

    @Test
    void aRefusedPatternSaysWhyUntilItIsMended() {
        show(shown -> new SettingsScreen(shown, new ScannerViewModel(shown)));

        click("#file-names");
        robot.type(KeyCode.END, KeyCode.BACK_SPACE);
        find("The fields of a file name are {number}, {date} and {time}.", Node.class);
        assertThat(shows("Example: 0007.jpg")).isFalse();

        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        find("Example: 0007.jpg", Node.class);
    }
}
