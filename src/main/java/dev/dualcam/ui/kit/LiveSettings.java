package dev.dualcam.ui.kit;

import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * The settings as the window sees them: a change takes effect at once, and is written in the background. One that could
 * not be written is tried again with the next, and on quitting.
 */
public final class LiveSettings {
    private final SettingsFile file;
    private final NewestTask writing;
    private final ReadOnlyObjectWrapper<Settings> current;
    private final Queue<UnaryOperator<Settings>> unwritten = new ConcurrentLinkedQueue<>();
    private volatile Settings latest;

    LiveSettings(SettingsFile file, Settings loaded, Tasks tasks) {
        this.file = file;
        this.writing = tasks.newest();
        this.current = new ReadOnlyObjectWrapper<>(loaded);
        this.latest = loaded;
    }

    /** May be called on any thread. */
    public Settings get() {
        return latest;
    }

    public ReadOnlyObjectProperty<Settings> property() {
        return current.getReadOnlyProperty();
    }

    public AppFolders folders() {
        return file.folders();
    }

    /** The change runs again later, on another thread and on what the file holds, so it must be pure. */
    public void update(UnaryOperator<Settings> change) {
        Settings changed = change.apply(get());
        if (!changed.equals(get())) {
            unwritten.add(change);
            latest = changed;
            current.set(changed);
            writing.run(progress -> flush(), written -> {});
        }
    }

    /** Writes the changes that wait, and returns how many they were. May be called on any thread. */
    synchronized int flush() throws IOException {
        List<UnaryOperator<Settings>> changes = List.copyOf(unwritten);
        if (!changes.isEmpty()) {
            file.update(stored -> {
                Settings changed = stored;
                for (UnaryOperator<Settings> change : changes) {
                    changed = change.apply(changed);
                }
                return changed;
            });
            changes.forEach(written -> unwritten.remove());
        }
        return changes.size();
    }
}
