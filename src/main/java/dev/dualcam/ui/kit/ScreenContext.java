package dev.dualcam.ui.kit;

import dev.dualcam.library.Library;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import java.io.IOException;
import java.nio.file.Path;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** What a screen is given. Like the screens, it belongs to the JavaFX thread. */
public final class ScreenContext {
    /** An item that another screen wants the Library to open. */
    public record WantedItem(Path rollFolder, int number) {}

    private final ObjectProperty<@Nullable WantedItem> wantedItem = new SimpleObjectProperty<>();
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
        settings = new LiveSettings(file, loaded, tasks);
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

    /** Goes to the Library, and asks it to open this item. */
    public void showInLibrary(Path rollFolder, int itemNumber) {
        wantedItem.set(new WantedItem(rollFolder, itemNumber));
        place.set(Place.LIBRARY);
    }

    /** What {@link #showInLibrary} asked for, or null. The Library clears it once it has opened the item. */
    public ObjectProperty<@Nullable WantedItem> wantedItem() {
        return wantedItem;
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

    /** Writes every change that still waits, and throws if one cannot be written. Call it in the background. */
    public void flush() throws IOException {
        settings.flush();
    }

    /** Waits for settings and files that are being written, so call it only once the window has gone. */
    public void close() {
        tasks.close();
        flushOrLog();
    }

    /** Like {@link #flush}, for when there is nobody left to ask. */
    public void flushOrLog() {
        try {
            flush();
        } catch (IOException failure) {
            LoggerFactory.getLogger(ScreenContext.class).warn("Not every change was saved", failure);
        }
    }
}
