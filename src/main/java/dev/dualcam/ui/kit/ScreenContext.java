package dev.dualcam.ui.kit;

import dev.dualcam.library.Library;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import java.nio.file.Path;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** What a screen is given. Like the screens, it belongs to the JavaFX thread. */
public final class ScreenContext {
    private final ObjectProperty<@Nullable CameraSession> camera = new SimpleObjectProperty<>();
    private final BooleanProperty streaming = new SimpleBooleanProperty();
    private final ObjectProperty<Place> place = new SimpleObjectProperty<>(Place.CAMERA);
    private final Signal cameraChanged;
    private final Signal libraryChanged;
    private final Tasks tasks;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final LiveSettings settings;

    public ScreenContext(SettingsFile file, Settings loaded, Dialogs dialogs, Tasks tasks) {
        this.dialogs = dialogs;
        this.tasks = tasks;
        jobs = new Jobs(tasks);
        cameraChanged = tasks.signal();
        libraryChanged = tasks.signal();
        settings = new LiveSettings(file, loaded, tasks.notices());
    }

    /** The open camera, or null. Only the shell sets it, and the shell closes it. */
    public ObjectProperty<@Nullable CameraSession> camera() {
        return camera;
    }

    /** Set by the Live screen while its stream holds the camera's thread, so that other screens can say why they wait. */
    public BooleanProperty streaming() {
        return streaming;
    }

    /** The screen on show. Set it to go to another. */
    public ObjectProperty<Place> place() {
        return place;
    }

    /** Fired by whoever has changed what the camera stores. */
    public Signal cameraChanged() {
        return cameraChanged;
    }

    /** Fired by whoever has added to the library. */
    public Signal libraryChanged() {
        return libraryChanged;
    }

    public LiveSettings settings() {
        return settings;
    }

    public Path libraryFolder() {
        return settings.get().saving().libraryFolder(settings.folders());
    }

    public Library library() {
        return new Library(libraryFolder());
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Notices notices() {
        return tasks.notices();
    }

    public Tasks tasks() {
        return tasks;
    }

    public Jobs jobs() {
        return jobs;
    }

    public LossConsent consent() {
        return new LossConsent(this);
    }

    /** Waits for settings and files that are being written, so call it only once the window has gone. */
    public void close() {
        tasks.close();
        settings.close();
    }
}
