package dev.dualcam.ui.kit;

import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.profile.ProfileStore;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.roll.LibraryWatcher;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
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
    private final RollEditors editors;
    private final ProfileStore profiles;
    private final Tasks tasks;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final LiveSettings settings;
    private volatile Optional<LibraryWatcher> watcher = Optional.empty();

    public ScreenContext(SettingsFile file, Settings loaded, Dialogs dialogs, Tasks tasks) {
        this.dialogs = dialogs;
        this.tasks = tasks;
        jobs = new Jobs(tasks);
        editors = new RollEditors(tasks.writers());
        cameraChanged = tasks.signal();
        libraryChanged = tasks.signal();
        settings = new LiveSettings(file, loaded, tasks);
        profiles = new ProfileStore(file.folders().profileFolder());
        editors.onChange(roll -> {
            watcher.ifPresent(following -> following.expect(roll));
            libraryChanged.fire();
        });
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

    /** Fired after each change to a roll, whether by an editor or by another program, and when the folder changes. */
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
        return new Library(libraryFolder()).withProfiles(profiles);
    }

    /** Every change to a roll goes through these. Watch the job that a change returns, so that its failure is shown. */
    public RollEditors editors() {
        return editors;
    }

    /** Like {@link #library}, this may be called on any thread. */
    public RollEditor editor(Roll roll) {
        return editors.of(library(), roll);
    }

    /** From here on, what other programs do to the library fires {@link #libraryChanged} too. */
    public void followLibrary() {
        settings.property().map(now -> libraryFolder()).subscribe(folder -> {
            watcher.ifPresent(LibraryWatcher::close);
            watcher = Optional.of(LibraryWatcher.start(library(), changed -> libraryChanged.fire()));
        });
    }

    /** Has the library looked at without delay, as when the user comes back from another program. */
    public void checkLibrary() {
        watcher.ifPresent(LibraryWatcher::checkNow);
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
        // Both are tried, and the failure of the rolls, which matters more, is the one that is thrown.
        try (Closeable unused = settings::flush) {
            editors.flush();
        }
    }

    /** Waits for settings and files that are being written, so call it only once the window has gone. */
    public void close() {
        watcher.ifPresent(LibraryWatcher::close);
        tasks.close();
        writeLastChanges();
    }

    /** A last {@link #flush}, for when there is nobody left to ask. May be called on any thread. */
    public void writeLastChanges() {
        try (Closeable unused = settings::flush) {
            editors.close();
        } catch (IOException failure) {
            LoggerFactory.getLogger(ScreenContext.class).warn("Not every change was saved", failure);
        }
    }
}
