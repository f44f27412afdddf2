package dev.dualcam.ui.testing;

import dev.dualcam.service.CameraSession;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import dev.dualcam.ui.kit.FxScheduler;
import dev.dualcam.ui.kit.Notice;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Tasks;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A context on the real JavaFX thread, for tests that build controls. Others extend {@link ModelTest}. Settings and library are in a temporary folder. */
public abstract class ViewModelTest {
    protected final ScriptedDialogs dialogs = new ScriptedDialogs();
    protected ScreenContext context;

    @TempDir
    protected Path home;

    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

    @BeforeEach
    final void makeContext() {
        Fx.start();
        context = Fx.get(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
            return new ScreenContext(
                    new SettingsFile(AppFolders.under(home)), Settings.DEFAULT, dialogs, new Tasks(new FxScheduler()));
        });
    }

    @AfterEach
    final void closeContext() {
        CameraSession session = Fx.get(() -> context.camera().get());
        if (session != null) {
            Fx.run(() -> context.camera().set(null));
            session.close();
        }
        context.close();
        Fx.run(() -> {});
        if (!uncaught.isEmpty()) {
            throw new AssertionError("The JavaFX thread threw", uncaught.get(0));
        }
    }

    /** Makes this the window's camera. It is closed after the test. */
    protected final void connect(CameraSession session) {
        Fx.run(() -> context.camera().set(session));
    }

    /** The text of the notices on show. */
    protected final List<String> notices() {
        return Fx.get(() -> context.notices().shown().stream().map(Notice::text).toList());
    }
}
