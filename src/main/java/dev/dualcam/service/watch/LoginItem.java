package dev.dualcam.service.watch;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Host;
import dev.dualcam.common.Markup;
import dev.dualcam.common.OwnProgram;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.TypedPaths;
import dev.dualcam.link.windows.UserShell;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The system's entry that starts a command when the user logs in. The entry itself is the only record of that. */
record LoginItem(Host host, Path folder, List<String> command) {
    private static final String NAME = "Dualcam";
    private static final String LABEL = "dev.dualcam.watch";

    static LoginItem ofUser(List<String> command) throws IOException {
        Path home = TypedPaths.home();
        String configuration = System.getenv().getOrDefault("XDG_CONFIG_HOME", "");
        Path folder = Host.current() == Host.MACOS
                ? home.resolve("Library/LaunchAgents")
                : (configuration.startsWith("/") ? TypedPaths.parse(configuration) : home.resolve(".config"))
                        .resolve("autostart");
        return new LoginItem(Host.current(), folder, command);
    }

    /** An entry that starts another copy of Dualcam does not count, nor one that the desktop's own settings turned off. */
    boolean exists() throws IOException {
        if (host == Host.WINDOWS) {
            return UserShell.loginCommand(NAME).equals(Optional.of(OwnProgram.quotedForWindows(command)));
        }
        String entry =
                Files.isRegularFile(file()) ? new String(Files.readAllBytes(file()), StandardCharsets.UTF_8) : "";
        return entry.contains(commandInFile()) && !entry.contains("\nHidden=true") && !entry.contains("-enabled=false");
    }

    void add() throws IOException {
        if (host == Host.WINDOWS) {
            UserShell.setLoginCommand(NAME, Optional.of(OwnProgram.quotedForWindows(command)));
        } else {
            Files.createDirectories(folder);
            DurableFiles.replace(
                    file(), (host == Host.MACOS ? launchAgent() : desktopEntry()).getBytes(StandardCharsets.UTF_8));
        }
    }

    void remove() throws IOException {
        if (host == Host.WINDOWS) {
            UserShell.setLoginCommand(NAME, Optional.empty());
        } else {
            PatientFiles.delete(file());
        }
    }

    Path file() {
        return folder.resolve(LABEL + (host == Host.MACOS ? ".plist" : ".desktop"));
    }

    private String launchAgent() {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <plist version="1.0"><dict>
                <key>Label</key><string>%s</string>
                <key>ProgramArguments</key><array>%s</array>
                <key>RunAtLoad</key><true/>
                </dict></plist>
                """.formatted(LABEL, commandInFile());
    }

    /** With TryExec, the desktop passes over the entry once Dualcam has been removed. */
    private String desktopEntry() {
        return """
                [Desktop Entry]
                Type=Application
                Name=%s
                Comment=Saves a camera's pictures when it is plugged in
                Icon=dualcam
                TryExec=%s
                Exec=%s
                """.formatted(NAME, desktopValue(command.get(0)), commandInFile());
    }

    /** The Desktop Entry Specification quotes each word of a command, and then escapes the whole as any other value. */
    private String commandInFile() {
        return command.stream()
                .map(word -> host == Host.MACOS
                        ? "<string>" + Markup.escape(word) + "</string>"
                        : desktopValue(
                                '"' + word.replaceAll("[\"`$\\\\]", "\\\\$0").replace("%", "%%") + '"'))
                .collect(Collectors.joining(" "));
    }

    private static String desktopValue(String text) {
        return text.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    }
}
