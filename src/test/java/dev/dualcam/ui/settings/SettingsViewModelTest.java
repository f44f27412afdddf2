package dev.dualcam.ui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.settings.CameraSettings;
import dev.dualcam.service.settings.SavingSettings;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import dev.dualcam.service.settings.WindowSettings;
import dev.dualcam.ui.testing.ModelTest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SettingsViewModelTest extends ModelTest {
    private SettingsViewModel model;

    @BeforeEach
    void build() {
        model = new SettingsViewModel(context, () -> LocalDateTime.of(2001, 3, 4, 5, 6));
    }

    @Test
    void theExampleFollowsThePatternAndTheFormat() {
        model.fileNames.set("pen {date} {number}");
        model.format.set(ImageFormat.PNG);
        assertThat(model.example().getValue()).isEqualTo("Example: pen 2001-03-04 0007.png");
    }

    @Test
    void whatIsRefusedSaysWhyAndChangesNothing() {
        model.fileNames.set("a/{number}");
        model.usbIds.set("1234:5678, pencam");
        assertThat(SettingsViewModel.fileNamesProblem(model.fileNames.get()).orElseThrow())
                .contains("cannot hold");
        assertThat(SettingsViewModel.usbIdsProblem(model.usbIds.get()).orElseThrow())
                .contains("\"pencam\" is not a USB id");
        model.usbIds.set("1234:56");
        assertThat(SettingsViewModel.usbIdsProblem(model.usbIds.get()).orElseThrow())
                .contains("four digits");
        assertThat(context.settings().get()).isEqualTo(Settings.DEFAULT);

        model.reload();
        assertThat(model.fileNames.get()).isEqualTo("{number}");
    }

    @Test
    void changesReachTheDisk() throws Exception {
        Path library = Files.createDirectory(home.resolve("elsewhere"));
        dialogs.willChoose(library);
        model.chooseLibrary();
        model.usbIds.set("0x1234 : 5678; ABCD:0001");
        model.dark.set(true);
        model.eraseAfterSaving.set(true);

        Settings expected = Settings.DEFAULT
                .with(SavingSettings.DEFAULT.withLibrary(Optional.of(library)))
                .with(new CameraSettings(false, true, false, List.of(new UsbId(0x1234, 0x5678), new UsbId(0xABCD, 1))))
                .with(WindowSettings.DEFAULT.withTheme(WindowSettings.Theme.DARK));
        settle();
        assertThat(new SettingsFile(AppFolders.under(home)).load().settings()).isEqualTo(expected);
    }
}
