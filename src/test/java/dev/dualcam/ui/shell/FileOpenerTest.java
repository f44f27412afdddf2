package dev.dualcam.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.ui.shell.FileOpener.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileOpenerTest {
    private static final Launcher ABSENT = Launcher.of("no-such-launcher");

    @TempDir
    Path folder;

    @Test
    void saysThatAFolderIsGone() {
        Path gone = folder.resolve("gone");

        assertThatThrownBy(() -> new FileOpener(List.of(ABSENT)).showInFolder(gone))
                .hasMessageStartingWith(gone + " is not there");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "The launchers are Unix commands")
    void saysThatEveryLauncherFailed() {
        assertThatThrownBy(() -> new FileOpener(List.of(ABSENT, Launcher.of("false"))).showInFolder(folder))
                .hasMessage("No file manager would open the folder " + folder);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "The launchers are Unix commands")
    void handsAFilesFolderAsItIsToTheFirstLauncherThatWorks() throws IOException {
        Path roll = Files.createDirectory(folder.resolve("Ann's $HOME; 100%"));
        Path heard = folder.resolve("heard");
        Launcher recording = Launcher.of("sh", "-c", "printf %s \"$1\" > \"$0\"", heard.toString());

        new FileOpener(List.of(ABSENT, Launcher.of("false"), recording))
                .showInFolder(Files.createFile(roll.resolve("0001.jpg")));

        assertThat(heard).hasContent(roll.toString());
    }
}
