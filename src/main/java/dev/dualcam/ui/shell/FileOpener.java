package dev.dualcam.ui.shell;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Host;
import dev.dualcam.ui.kit.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/** Hands files and folders to the desktop. JavaFX's own way of doing so never says whether it worked. */
final class FileOpener {
    private static final Texts TEXTS = Texts.of(FileOpener.class);

    /** Some launchers last as long as the program that they start, so one that lasts this long has succeeded. */
    private static final int SECONDS_TO_FAIL = 10;

    /** A command to which the path is added, as one argument and with no shell between. */
    record Launcher(List<String> command, boolean exitCodeTells) {
        static Launcher of(String... command) {
            return new Launcher(List.of(command), true);
        }
    }

    private final List<Launcher> launchers;

    FileOpener(List<Launcher> launchers) {
        this.launchers = launchers;
    }

    static FileOpener ofThisSystem() {
        return new FileOpener(
                switch (Host.current()) {
                    case LINUX -> List.of(Launcher.of("xdg-open"), Launcher.of("gio", "open"));
                    case MACOS -> List.of(Launcher.of("open"));
                    // Explorer exits with 1 even when all is well.
                    case WINDOWS -> List.of(new Launcher(List.of("explorer.exe"), false));
                });
    }

    /** Opens a folder, or the folder of a file. It may take seconds. */
    void showInFolder(Path path) throws IOException {
        Path folder = Files.isRegularFile(path) ? path.toAbsolutePath().getParent() : null;
        open(folder == null ? path : folder);
    }

    /** Tries each launcher in turn. It may take seconds. */
    void open(Path path) throws IOException {
        Path whole = path.toAbsolutePath();
        if (!Files.exists(whole)) {
            throw new IOException(TEXTS.get("open.gone", whole));
        }
        for (Launcher launcher : launchers) {
            if (launch(launcher, whole)) {
                return;
            }
        }
        throw new IOException(TEXTS.get(Files.isDirectory(whole) ? "open.noFileManager" : "open.noProgram", whole));
    }

    private static boolean launch(Launcher launcher, Path path) throws CancelledException {
        List<String> command = new ArrayList<>(launcher.command());
        // Explorer splits its argument at commas, unless it is in quotes, which no Windows path can hold.
        command.add(command.get(0).equals("explorer.exe") ? "\"" + path + "\"" : path.toString());
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            return !launcher.exitCodeTells()
                    || !process.waitFor(SECONDS_TO_FAIL, TimeUnit.SECONDS)
                    || process.exitValue() == 0;
        } catch (IOException absent) {
            LoggerFactory.getLogger(FileOpener.class).info("{} did not start", command.get(0), absent);
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        }
    }
}
