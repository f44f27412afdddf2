package dev.dualcam.ui.testing;

import dev.dualcam.service.CameraSession;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import dev.dualcam.ui.kit.Notice;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Tasks;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * The base of tests of view models: call the model, {@link #settle}, and assert. JavaFX is not started. Settings and
 * library are in a temporary folder.
 */
public abstract class ModelTest {
    protected final ScriptedDialogs dialogs = new ScriptedDialogs();
    protected ManualScheduler scheduler;
    protected ScreenContext context;

    @TempDir
    protected Path home;

    @BeforeEach
    final void makeContext() {
        scheduler = new ManualScheduler();
        context = new ScreenContext(
                new SettingsFile(AppFolders.under(home)), Settings.DEFAULT, dialogs, new Tasks(scheduler));
    }

    @AfterEach
    final void closeContext() {
        CameraSession session = context.camera().get();
        if (session != null) {
            context.camera().set(null);
            session.close();
        }
        context.close();
    }

    /** Runs all the work that has been asked for. */
    protected final void settle() {
        scheduler.settle();
    }

    /** Makes this the window's camera. It is closed after the test. */
    protected final void connect(CameraSession session) {
        context.camera().set(session);
    }

    /** The text of the notices on show. */
    protected final List<String> notices() {
        return context.notices().shown().stream().map(Notice::text).toList();
    }
}
