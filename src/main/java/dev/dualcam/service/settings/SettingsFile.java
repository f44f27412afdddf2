package dev.dualcam.service.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.slf4j.LoggerFactory;

/** The settings on disk. Every command loads them, so loading is quick and never writes. */
public final class SettingsFile {
    static final int VERSION = 1;
    static final int LIMIT_BYTES = 64 * 1024;

    /** The settings, which are the defaults if there is a problem; the problem is a line to show the user. */
    public record Loaded(Settings settings, Optional<String> problem) {}

    private final AppFolders folders;

    public SettingsFile(AppFolders folders) {
        this.folders = folders;
    }

    public static SettingsFile ofUser() {
        return new SettingsFile(AppFolders.ofUser());
    }

    public AppFolders folders() {
        return folders;
    }

    public Loaded load() {
        try {
            return new Loaded(read(), Optional.empty());
        } catch (IOException failure) {
            return defaultsAfter(failure, "");
        }
    }

    /** Like {@link #load}, but moves a damaged file out of the way, so that it is reported only once. */
    public Loaded loadOrSetAside() {
        try {
            return new Loaded(read(), Optional.empty());
        } catch (BadInputException damaged) {
            try {
                return defaultsAfter(
                        damaged, " The damaged file is kept as " + setAside().getFileName() + ".");
            } catch (IOException stuck) {
                return defaultsAfter(damaged, " " + Failures.describe(stuck));
            }
        } catch (IOException failure) {
            return defaultsAfter(failure, "");
        }
    }

    /** Changes what is on disk now, which another Dualcam may have written since this one loaded it. */
    public synchronized Settings update(UnaryOperator<Settings> change) throws IOException {
        Settings current;
        try {
            current = read();
        } catch (BadInputException damaged) {
            LoggerFactory.getLogger(SettingsFile.class).warn("{} It is kept as {}.", damaged.getMessage(), setAside());
            current = Settings.DEFAULT;
        }
        Settings changed = change.apply(current);
        ObjectNode root = Json.object().put("version", VERSION);
        changed.saving().write(root.putObject("saving"));
        changed.camera().write(root.putObject("camera"));
        changed.window().write(root.putObject("window"));
        Path file = folders.settingsFile();
        Files.createDirectories(file.getParent());
        DurableFiles.replace(file, Json.bytes(root));
        return changed;
    }

    /** Throws {@link BadInputException} only for damage; a file that is newer or out of reach must be left alone. */
    private Settings read() throws IOException {
        Path file = folders.settingsFile();
        if (!Files.exists(file)) {
            return Settings.DEFAULT;
        }
        Section root = new Section(Json.readObject(file, LIMIT_BYTES));
        try {
            int version = root.number("version", VERSION);
            if (version > VERSION) {
                throw new IOException(file + " has version " + version + ", from a newer Dualcam. Upgrade to use it.");
            }
            return new Settings(
                    SavingSettings.read(root.section("saving")),
                    CameraSettings.read(root.section("camera")),
                    WindowSettings.read(root.section("window")));
        } catch (BadInputException wrong) {
            throw new BadInputException(file + " is damaged: " + wrong.getMessage(), wrong);
        }
    }

    private Path setAside() throws IOException {
        Path file = folders.settingsFile();
        for (int copy = 1; ; copy++) {
            Path aside = file.resolveSibling("settings-damaged-" + copy + ".json");
            if (!Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
                return Files.move(file, aside);
            }
        }
    }

    private static Loaded defaultsAfter(IOException failure, String more) {
        String cause = Failures.describe(failure);
        String sentence = cause.endsWith(".") ? cause : cause + ".";
        return new Loaded(Settings.DEFAULT, Optional.of(sentence + " The default settings are in use." + more));
    }
}
