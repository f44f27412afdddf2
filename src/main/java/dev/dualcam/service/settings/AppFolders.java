package dev.dualcam.service.settings;

import dev.dirs.ProjectDirectories;
import dev.dirs.UserDirectories;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Host;
import dev.dualcam.common.TypedPaths;
import dev.dualcam.link.host.WindowsApi;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Where Dualcam keeps its own files. Asking creates nothing. Where a folder's name cannot be used, asking throws an
 * {@link UncheckedIOException} that says why, so that nothing goes to a folder with a similar name.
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
        return home == null || home.isBlank() ? new AppFolders(null) : under(path(home, HOME_VARIABLE));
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
        return localFolder().resolve("logs");
    }

    /** For what concerns only this computer. */
    public Path localFolder() {
        return ownFolder("LOCALAPPDATA", folders -> folders.dataLocalDir);
    }

    /** The one folder that holds everything, if the user has named one. */
    public Optional<Path> home() {
        return Optional.ofNullable(home);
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
        // On Windows the library asks PowerShell, which takes a second and garbles names outside ASCII.
        if (Host.current() == Host.WINDOWS) {
            String folder = System.getenv(windowsVariable);
            return (folder == null ? userHome() : path(folder, windowsVariable)).resolve(NAME);
        }
        String folder = choice.apply(ProjectDirectories.from("dev", "", NAME));
        // The library builds on Java's idea of the home folder, even where that is garbled or unknown.
        String homeByJava = System.getProperty("user.home") + "/";
        return folder.startsWith(homeByJava)
                ? userHome().resolve(folder.substring(homeByJava.length()))
                : path(folder, "the folder for settings");
    }

    private static Path picturesFolder() {
        Optional<String> named = Host.current() == Host.WINDOWS ? WindowsApi.picturesFolder() : desktopPictures();
        // Where no desktop has named one, xdg-user-dir answers with the home folder itself.
        return named.filter(folder -> !folder.isBlank() && !folder.startsWith("?"))
                .map(folder -> path(folder, "your pictures folder"))
                .filter(folder -> folder.isAbsolute() && !folder.equals(userHome()))
                .orElseGet(() -> userHome().resolve("Pictures"));
    }

    private static Optional<String> desktopPictures() {
        try {
            return Optional.ofNullable(UserDirectories.get().pictureDir);
        } catch (RuntimeException unknown) {
            LoggerFactory.getLogger(AppFolders.class).debug("The platform names no pictures folder", unknown);
            return Optional.empty();
        }
    }

    private static Path userHome() {
        try {
            return TypedPaths.home();
        } catch (BadInputException unusable) {
            throw new UncheckedIOException(unusable);
        }
    }

    private static Path path(String text, String source) {
        try {
            return TypedPaths.parse(text);
        } catch (BadInputException unusable) {
            throw new UncheckedIOException(
                    new BadInputException("Cannot use " + source + ". " + unusable.getMessage(), unusable));
        }
    }
}
