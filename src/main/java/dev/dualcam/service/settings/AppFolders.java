package dev.dualcam.service.settings;

import dev.dirs.ProjectDirectories;
import dev.dirs.UserDirectories;
import java.io.File;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Where Dualcam keeps its own files. Asking creates nothing.
 *
 * <p>{@code DUALCAM_HOME} in the environment, or the system property {@code dualcam.home}, moves all of them into one
 * folder: the settings, the log and the default library.
 */
public final class AppFolders {
    public static final String HOME_VARIABLE = "DUALCAM_HOME";
    public static final String HOME_PROPERTY = "dualcam.home";
    private static final String NAME = "Dualcam";

    private final @Nullable Path home;
    private @Nullable Path defaultLibrary;

    private AppFolders(@Nullable Path home) {
        this.home = home;
    }

    public static AppFolders ofUser() {
        String home = System.getProperty(HOME_PROPERTY, System.getenv(HOME_VARIABLE));
        return home == null || home.isBlank() ? new AppFolders(null) : under(Path.of(home));
    }

    public static AppFolders under(Path home) {
        return new AppFolders(home.toAbsolutePath());
    }

    public Path settingsFile() {
        return ownFolder("APPDATA", folders -> folders.configDir).resolve("settings.json");
    }

    public Path profileFolder() {
        return settingsFile().resolveSibling("profiles");
    }

    public Path logFolder() {
        return ownFolder("LOCALAPPDATA", folders -> folders.dataLocalDir).resolve("logs");
    }

    /** Dualcam's folder among the user's pictures. The first call may start a process, so ask only when needed. */
    public synchronized Path defaultLibrary() {
        if (defaultLibrary == null) {
            defaultLibrary = home == null ? picturesFolder().resolve(NAME) : home.resolve("Library");
        }
        return defaultLibrary;
    }

    private Path ownFolder(String windowsVariable, Function<ProjectDirectories, String> choice) {
        if (home != null) {
            return home;
        }
        // On Windows the library asks PowerShell, which would cost every command a second.
        String windowsFolder = File.separatorChar == '\\' ? System.getenv(windowsVariable) : null;
        return windowsFolder != null
                ? Path.of(windowsFolder, NAME)
                : Path.of(choice.apply(ProjectDirectories.from("dev", "", NAME)));
    }

    private static Path picturesFolder() {
        Path userHome = Path.of(System.getProperty("user.home"));
        try {
            String pictures = UserDirectories.get().pictureDir;
            // Where no desktop has named one, xdg-user-dir answers with the home folder itself.
            if (pictures != null
                    && Path.of(pictures).isAbsolute()
                    && !Path.of(pictures).equals(userHome)) {
                return Path.of(pictures);
            }
        } catch (RuntimeException unknown) {
            LoggerFactory.getLogger(AppFolders.class).debug("The platform names no pictures folder", unknown);
        }
        return userHome.resolve("Pictures");
    }
}
