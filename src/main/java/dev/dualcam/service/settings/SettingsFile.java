package dev.dualcam.service.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Fields;
import dev.dualcam.common.Json;
import dev.dualcam.common.UserFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.slf4j.LoggerFactory;

/**
 * The settings on disk. Every command loads them, so loading is quick and never writes. A fault costs only the setting
 * that it is in, and whenever there is one the user is told where pictures go.
 */
public final class SettingsFile {
    static final int VERSION = 1;
    static final int LIMIT_BYTES = 64 * 1024;
    private static final int MOST_PROBLEMS_TOLD = 10;

    /** The settings; and if any could not be used, a line about each, to show the user. */
    public record Loaded(Settings settings, Optional<String> problem) {}

    /** The fields as typed; or, if the file is not JSON, the reason and what could be salvaged. */
    private record Typed(ObjectNode fields, Optional<String> damage) {
        int version() {
            return Fields.quiet(fields).whole("version", 0, Integer.MAX_VALUE, VERSION);
        }
    }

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
        return load(false);
    }

    /** Like {@link #load}, but a file that is not JSON is set aside, and what could be made out takes its place. */
    public Loaded loadOrSetAside() {
        return load(true);
    }

    private synchronized Loaded load(boolean mend) {
        List<String> problems = new ArrayList<>();
        Settings settings = Settings.DEFAULT;
        try {
            Typed typed = read();
            if (typed.version() > VERSION) {
                problems.add(newer(typed) + " Only its library folder is used.");
                Optional<Path> library =
                        interpret(typed, ignored -> {}).saving().library();
                settings = settings.with(settings.saving().withLibrary(library));
            } else {
                typed.damage()
                        .ifPresent(reason -> problems.add(reason + " The settings that can be made out are used."));
                settings = interpret(typed, problems::add);
                if (mend && typed.damage().isPresent()) {
                    problems.add(mend(typed, settings));
                }
            }
        } catch (IOException failure) {
            problems.add(sentence(failure) + " The default settings are in use.");
        }
        return new Loaded(settings, problems.isEmpty() ? Optional.empty() : Optional.of(report(problems, settings)));
    }

    /**
     * Changes what is on disk now, which another Dualcam may have written since this one loaded it. Fields that do not
     * change stay as they were typed. A file that is not JSON is first set aside under another name.
     */
    public synchronized Settings update(UnaryOperator<Settings> change) throws IOException {
        Typed typed = read();
        if (typed.version() > VERSION) {
            throw new IOException(newer(typed));
        }
        Settings current = interpret(typed, ignored -> {});
        Settings changed = change.apply(current);
        if (typed.damage().isPresent()) {
            LoggerFactory.getLogger(SettingsFile.class)
                    .warn("{} It is kept as {}.", typed.damage().get(), setAside());
        }
        write(typed, current, changed);
        return changed;
    }

    /** Returns a sentence on how it went. */
    private String mend(Typed typed, Settings salvaged) {
        try {
            Path aside = setAside();
            write(typed, salvaged, salvaged);
            return "The damaged file is kept as " + aside.getFileName() + ".";
        } catch (IOException stuck) {
            return sentence(stuck);
        }
    }

    private void write(Typed typed, Settings before, Settings after) throws IOException {
        ObjectNode base = typed.fields().isEmpty() ? toJson(before) : typed.fields();
        ObjectNode merged = Fields.merge(base, toJson(before), toJson(after)).put("version", VERSION);
        Path file = folders.settingsFile();
        Files.createDirectories(file.getParent());
        DurableFiles.save(file, Json.bytes(merged));
    }

    /** Throws only for a file that is out of reach, which must be left alone. */
    private Typed read() throws IOException {
        Path file = folders.settingsFile();
        if (!Files.exists(file)) {
            return new Typed(Json.object(), Optional.empty());
        }
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder, so settings cannot be kept there. Move it away.");
        }
        byte[] content = {};
        Optional<String> text = Optional.empty();
        try {
            content = UserFiles.readBytes(file, LIMIT_BYTES);
            text = Optional.of(SettingsText.escapeWindowsPaths(UserFiles.decode(content, file.toString())));
            return new Typed(Json.parseObject(text.get(), file.toString()), Optional.empty());
        } catch (BadInputException damaged) {
            ObjectNode salvaged = text.isPresent() ? SettingsText.salvage(text.get()) : salvageUndecoded(content);
            return new Typed(salvaged, Optional.of(sentence(damaged)));
        }
    }

    /** Old Notepad saves in Windows-1252. That guess is taken only if the library that it spells out exists. */
    private static ObjectNode salvageUndecoded(byte[] content) {
        ObjectNode guessed = salvage(content, Charset.forName("windows-1252"));
        Fields saving = Fields.quiet(guessed).section(SavingSettings.GROUP);
        return SavingSettings.read(saving).library().filter(Files::isDirectory).isPresent()
                ? guessed
                : salvage(content, StandardCharsets.UTF_8);
    }

    private static ObjectNode salvage(byte[] content, Charset charset) {
        return SettingsText.salvage(SettingsText.escapeWindowsPaths(new String(content, charset)));
    }

    private Settings interpret(Typed typed, Consumer<String> problems) {
        String name = folders.settingsFile().toString();
        Consumer<String> inFile = problem -> problems.accept(name + ": " + problem);
        SettingsText.regroup(typed.fields(), inFile);
        Fields root = Fields.of(typed.fields(), name, problems);
        return new Settings(
                SavingSettings.read(root.section(SavingSettings.GROUP)),
                CameraSettings.read(root.section(CameraSettings.GROUP), inFile),
                WindowSettings.read(root.section(WindowSettings.GROUP)));
    }

    private static ObjectNode toJson(Settings settings) {
        ObjectNode root = Json.object().put("version", VERSION);
        settings.saving().write(root.putObject(SavingSettings.GROUP));
        settings.camera().write(root.putObject(CameraSettings.GROUP));
        settings.window().write(root.putObject(WindowSettings.GROUP));
        return root;
    }

    private String report(List<String> problems, Settings settings) {
        List<String> lines = new ArrayList<>(problems.subList(0, Math.min(problems.size(), MOST_PROBLEMS_TOLD)));
        if (problems.size() > lines.size()) {
            lines.add("And " + (problems.size() - lines.size()) + " more.");
        }
        String which = settings.saving().library().isPresent() ? "still " : "the default one, ";
        lines.add("The library folder is " + which + settings.saving().libraryFolder(folders));
        return String.join("\n", lines);
    }

    private String newer(Typed typed) {
        return folders.settingsFile() + " has version " + typed.version()
                + ", from a newer Dualcam. Upgrade to use it.";
    }

    private Path setAside() throws IOException {
        Path file = folders.settingsFile();
        for (int copy = 1; ; copy++) {
            Path aside = file.resolveSibling("settings-damaged-" + copy + ".json");
            if (!Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
                // A copy, so that the settings are still there if writing the mended file fails.
                return Files.copy(file, aside);
            }
        }
    }

    private static String sentence(IOException failure) {
        String cause = Failures.describe(failure);
        return cause.endsWith(".") ? cause : cause + ".";
    }
}
