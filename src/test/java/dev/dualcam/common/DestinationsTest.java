package dev.dualcam.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DestinationsTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "makes a symbolic link, which takes a privilege on Windows")
    void foldersAreMadeToAnyDepthAndThroughLinks() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Files.createDirectory(folder.resolve("real")));

        Destinations.createFolder(link);
        Destinations.createFolderFor(link.resolve("a/b/file"));

        assertThat(folder.resolve("real/a/b")).isEmptyDirectory();
    }

    @Test
    void aFileInTheWayIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "kept");

        for (Path wanted : List.of(file, file.resolve("below"))) {
            assertThatThrownBy(() -> Destinations.createFolder(wanted))
                    .extracting(Failures::describe)
                    .asString()
                    .contains(file.toString(), "a file stands where a folder is needed");
        }
        assertThat(file).hasContent("kept");
    }
}
