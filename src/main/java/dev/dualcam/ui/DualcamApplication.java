package dev.dualcam.ui;

import dev.dualcam.service.settings.SettingsFile;
import dev.dualcam.ui.kit.Page;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.shell.Shell;
import dev.dualcam.ui.shell.WindowDialogs;
import javafx.application.Application;
import javafx.stage.Stage;

/** The life of the window, from reading the settings to closing the camera. */
public final class DualcamApplication extends Application {
    private final SettingsFile settingsFile = SettingsFile.ofUser();

    @Override
    public void start(Stage stage) {
        SettingsFile.Loaded loaded = settingsFile.loadOrSetAside();
        ScreenContext context = new ScreenContext(
                settingsFile, loaded.settings(), new WindowDialogs(stage, getHostServices()::showDocument));
        loaded.problem().ifPresent(context.notices()::warning);
        Shell shell = new Shell(context, place -> {
            Page page = new Page(place.name());
            return () -> page;
        });
        stage.setScene(shell.scene(1200, 760));
        stage.show();
    }
}
