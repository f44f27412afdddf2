package dev.dualcam.ui;

import dev.dualcam.common.Version;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.service.settings.LogFile;
import dev.dualcam.service.settings.SettingsFile;
import dev.dualcam.service.watch.BackgroundSaving;
import dev.dualcam.service.watch.WatchLocks;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.Cameras;
import dev.dualcam.ui.kit.FxScheduler;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Tasks;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.shell.MainStage;
import dev.dualcam.ui.shell.Shell;
import dev.dualcam.ui.shell.WindowDialogs;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The life of the window, from reading the settings to closing the camera.
 *
 * <p>It logs "Window ready", to the log file and standard error, once the first frame is laid out. With
 * {@code DUALCAM_QUIT_WHEN_READY} in the environment it then builds each screen once and quits, which serves an
 * installer's check, a benchmark and class-data training.
 */
public final class DualcamApplication extends Application {
    private static final String QUIT_VARIABLE = "DUALCAM_QUIT_WHEN_READY";

    private final SettingsFile settingsFile = SettingsFile.ofUser();
    private Optional<LogFile> log = Optional.empty();
    private Runnable closing = () -> {};

    @Override
    public void start(Stage stage) {
        SettingsFile.Loaded loaded = settingsFile.loadOrSetAside();
        Tasks tasks = new Tasks(new FxScheduler());
        ScreenContext context =
                new ScreenContext(settingsFile, loaded.settings(), new WindowDialogs(stage, tasks.notices()), tasks);
        loaded.problem()
                .ifPresent(problem -> context.notices()
                        .warning(
                                problem,
                                Texts.of(DualcamApplication.class).get("settings.show"),
                                () -> context.dialogs()
                                        .showInFolder(settingsFile.folders().settingsFile())));
        // For every thread, so that none dies in silence.
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, bug) -> context.notices().failure(bug));
        Cameras cameras = new Cameras(() -> {
            takeOverFromWatcher();
            return CameraFinder.onSystemBus(
                    () -> context.settings().get().camera().extraUsbIds());
        });
        CameraConnector connector = new CameraConnector(context, cameras);
        Screens screens = new Screens(context, connector);
        Shell shell = screens.shell();
        MainStage.open(stage, shell, context.settings(), () -> {
            announce(context);
            connector.followUsb();
            screens.startChores();
            stage.focusedProperty().subscribe((before, focused) -> {
                if (focused) {
                    context.checkLibrary();
                }
            });
            if (System.getenv(QUIT_VARIABLE) != null) {
                visitEveryScreen(context, stage.getScene().getRoot());
                Platform.exit();
            }
        });
        tidyUpWhenKilled(context);
        closing = () -> {
            shell.close();
            connector.disconnect();
            connector.awaitClosed();
            context.close();
        };
    }

    /** The window has gone by now, so waiting on the JavaFX thread holds nobody up. */
    @Override
    public void stop() {
        closing.run();
        log.ifPresent(LogFile::close);
    }

    /** Logging out, or Ctrl-C, ends the process with no call to {@link #stop}. The camera is still left idle, and edits are kept. */
    private static void tidyUpWhenKilled(ScreenContext context) {
        AtomicReference<@Nullable CameraSession> open = new AtomicReference<>();
        context.camera().subscribe(open::set);
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> Optional.ofNullable(open.get()).ifPresent(CameraSession::close), "camera closer"));
        Runtime.getRuntime().addShutdownHook(new Thread(context::writeLastChanges, "last changes"));
    }

    private void takeOverFromWatcher() {
        try {
            WatchLocks.claimForWindow(settingsFile.folders());
            new BackgroundSaving(settingsFile.folders()).resume();
        } catch (IOException failure) {
            LoggerFactory.getLogger(DualcamApplication.class).warn("Cannot reach the background saving", failure);
        }
    }

    private static void visitEveryScreen(ScreenContext context, Parent root) {
        for (Place place : Place.values()) {
            context.place().set(place);
            root.applyCss();
            root.layout();
        }
    }

    private void announce(ScreenContext context) {

        try {
            log = Optional.of(LogFile.open(settingsFile.folders()));
        } catch (IOException unwritable) {
            context.notices().failure(unwritable);
        }
        LoggerFactory.getLogger(DualcamApplication.class).info("Window ready, Dualcam {}", Version.current());
    }
}
