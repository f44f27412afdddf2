package dev.dualcam.ui.kit;

import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryIndex;
import dev.dualcam.library.profile.ProfileStore;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.roll.LibraryWatcher;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * All that the screens share. A view model asks for the part that it uses. Like the screens, it belongs to the JavaFX
 * thread.
 */
public final class ScreenContext implements CameraContext, LibraryContext {
    private final ObjectProperty<@Nullable WantedItem> wantedItem = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable CameraSession> camera = new SimpleObjectProperty<>();
    private final BooleanProperty streaming = new SimpleBooleanProperty();
    private final ObjectProperty<Place> place = new SimpleObjectProperty<>(Place.CAMERA);
    private final Signal cameraChanged;
    private final Signal libraryChanged;
    private final Signal originalsChanged;
    private final RollEditors editors;
    private final ProfileStore profiles;
    private final Tasks tasks;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final LiveSettings settings;
    private final Consumer<List<LibraryIndex.Change>> announcer = this::announce;
    private final AtomicBoolean toldOfWaiting = new AtomicBoolean();
    private Optional<LibraryWatcher> watcher = Optional.empty();

    public ScreenContext(SettingsFile file, Settings loaded, Dialogs dialogs, Tasks tasks) {
        this.dialogs = dialogs;
        this.tasks = tasks;
        jobs = new Jobs(tasks);
        editors = new RollEditors(tasks.writers());
        cameraChanged = tasks.signal();
        libraryChanged = tasks.signal();
        originalsChanged = tasks.signal();
        settings = new LiveSettings(file, loaded, tasks);
        profiles = new ProfileStore(file.folders().profileFolder());
        settings.property().map(now -> libraryFolder()).subscribe(folder -> {
            index().listen(announcer);
            libraryChanged.fire();
            originalsChanged.fire();
        });
    }

    @Override
    public ObjectProperty<@Nullable CameraSession> camera() {
        return camera;
    }

    @Override
    public BooleanProperty streaming() {
        return streaming;
    }

    @Override
    public ObjectProperty<Place> place() {
        return place;
    }

    @Override
    public ObjectProperty<@Nullable WantedItem> wantedItem() {
        return wantedItem;
    }

    @Override
    public Signal cameraChanged() {
        return cameraChanged;
    }

    @Override
    public Signal libraryChanged() {
        return libraryChanged;
    }

    @Override
    public Signal originalsChanged() {
        return originalsChanged;
    }

    @Override
    public LiveSettings settings() {
        return settings;
    }

    @Override
    public Library library() {
        return new Library(libraryFolder()).withProfiles(profiles);
    }

    @Override
    public RollEditors editors() {
        return editors;
    }

    @Override
    public Dialogs dialogs() {
        return dialogs;
    }

    @Override
    public Tasks tasks() {
        return tasks;
    }

    @Override
    public Jobs jobs() {
        return jobs;
    }

    @Override
    public LossConsent consent() {
        return new LossConsent(this);
    }

    /** From here on, the library is watched and kept up to date, and edits wait for another Dualcam that has it. */
    public void followLibrary() {
        settings.property().map(now -> libraryFolder()).subscribe(folder -> {
            editors.waitForOthers(library(), this::tellOfWaiting);
            watcher.ifPresent(LibraryWatcher::close);
            watcher = Optional.of(LibraryWatcher.start(editors, library(), notices()::failure));
        });
    }

    /** Has the library looked at without delay, as when the user comes back from another program. */
    public void checkLibrary() {
        watcher.ifPresent(LibraryWatcher::checkNow);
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

    private void announce(List<LibraryIndex.Change> changes) {
        if (changes.stream().anyMatch(change -> !change.found())) {
            toldOfWaiting.set(false);
        }
        libraryChanged.fire();
        if (changes.stream().anyMatch(LibraryIndex.Change::originals)) {
            originalsChanged.fire();
        }
    }

    private void tellOfWaiting() {
        if (!toldOfWaiting.getAndSet(true)) {
            notices().info(Texts.of(ScreenContext.class).get("library.waiting"));
        }
    }
}
