package dev.dualcam.ui.testing;

import dev.dualcam.common.Threads;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import dev.dualcam.service.settings.WindowSettings;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.shell.Shell;
import dev.dualcam.ui.shell.WindowDialogs;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/**
 * Opens one screen inside the shell, on a real display, for whoever is working on it. Settings and library are in a
 * new temporary folder.
 *
 * <p>Arguments: the screen's class, whose constructor takes a context; {@code --dark}; {@code --seconds N} to quit.
 */
public final class ScreenPreview {
    private ScreenPreview() {}

    public static void main(String[] args) throws Exception {
        Constructor<? extends Screen> constructor =
                Class.forName(args[0]).asSubclass(Screen.class).getDeclaredConstructor(ScreenContext.class);
        constructor.setAccessible(true);
        open(args, context -> {
            try {
                return constructor.newInstance(context);
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException(failure);
            }
        });
    }

    /** For a screen that needs more than a context, such as a camera or a roll. */
    public static void open(String[] args, Function<ScreenContext, Screen> builder) throws Exception {
        List<String> options = List.of(args);
        SettingsFile file = new SettingsFile(AppFolders.under(Files.createTempDirectory("dualcam-preview")));
        WindowSettings.Theme theme =
                options.contains("--dark") ? WindowSettings.Theme.DARK : WindowSettings.Theme.LIGHT;
        Platform.startup(() -> {
            Stage stage = new Stage();
            Settings settings = Settings.DEFAULT.with(WindowSettings.DEFAULT.withTheme(theme));
            ScreenContext context = new ScreenContext(file, settings, new WindowDialogs(stage, System.out::println));
            Screen screen = builder.apply(context);
            stage.setScene(new Shell(context, place -> place == Place.CAMERA ? screen : Region::new).scene(1024, 640));
            stage.setX(0);
            stage.setY(0);
            stage.show();
            System.out.println("ready");
        });
        int seconds = options.indexOf("--seconds");
        if (seconds >= 0) {
            Threads.pause(Duration.ofSeconds(Long.parseLong(options.get(seconds + 1))));
            System.exit(0);
        }
    }
}
