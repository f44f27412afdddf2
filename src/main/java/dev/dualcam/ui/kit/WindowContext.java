package dev.dualcam.ui.kit;

import dev.dualcam.library.Library;
import java.nio.file.Path;
import javafx.beans.property.ObjectProperty;

/** What any part of the window may use: threads, ways to speak to the user, and the settings. */
public interface WindowContext {
    Tasks tasks();

    Jobs jobs();

    Dialogs dialogs();

    LiveSettings settings();

    /** The screen on show. Set it to go to another. */
    ObjectProperty<Place> place();

    /** The library that the settings name, for reading. May be called on any thread. */
    Library library();

    default Notices notices() {
        return tasks().notices();
    }

    default Path libraryFolder() {
        return settings().get().saving().libraryFolder(settings().folders());
    }
}
