package dev.dualcam.cli.base;

import dev.dualcam.library.Library;
import dev.dualcam.library.profile.ProfileStore;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The user's settings, loaded when a command first needs them. */
public final class UserSettings {
    private final Terminal terminal;
    private @Nullable Settings loaded;

    public UserSettings(Terminal terminal) {
        this.terminal = terminal;
    }

    public synchronized Settings get() {
        if (loaded == null) {
            SettingsFile.Loaded result = SettingsFile.ofUser().load();
            result.problem().ifPresent(terminal.err()::println);
            loaded = result.settings();
        }
        return loaded;
    }

    /** The library that an option names, or else the user's own. */
    public Library library(@Nullable Path named) {
        AppFolders folders = AppFolders.ofUser();
        return new Library(named == null ? get().saving().libraryFolder(folders) : named)
                .withProfiles(new ProfileStore(folders.profileFolder()));
    }
}
