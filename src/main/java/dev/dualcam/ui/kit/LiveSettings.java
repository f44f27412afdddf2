package dev.dualcam.ui.kit;

import dev.dualcam.common.Threads;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The settings as the window sees them: a change takes effect at once, and is written in the background. */
public final class LiveSettings {
    private final SettingsFile file;
    private final Notices notices;
    private final ReadOnlyObjectWrapper<Settings> current;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(Threads.daemons("settings"));

    LiveSettings(SettingsFile file, Settings loaded, Notices notices) {
        this.file = file;
        this.notices = notices;
        this.current = new ReadOnlyObjectWrapper<>(loaded);
    }

    public Settings get() {
        return current.get();
    }

    public ReadOnlyObjectProperty<Settings> property() {
        return current.getReadOnlyProperty();
    }

    public AppFolders folders() {
        return file.folders();
    }

    /** The change runs twice, the second time on another thread and on what the file holds, so it must be pure. */
    public void update(UnaryOperator<Settings> change) {
        Settings changed = change.apply(get());
        if (changed.equals(get())) {
            return;
        }
        current.set(changed);
        writer.execute(() -> {
            try {
                file.update(change);
            } catch (IOException failure) {
                notices.failure(failure);
            }
        });
    }

    void close() {
        Tasks.finish(writer);
    }
}
