package dev.dualcam.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.condition.OS.LINUX;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DurableFilesTest {
    @TempDir
    Path folder;

    @Test
    @EnabledOnOs(value = LINUX, disabledReason = "needs a file that the kernel refuses to flush")
    void aFailedFlushIsReported() {
        assertThatThrownBy(() -> DurableFiles.flush(Path.of("/proc/self/status")))
                .isInstanceOf(FileSystemException.class)
                .hasMessageContaining("/proc/self/status");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "makes a symbolic link, which takes a privilege on Windows")
    void aDocumentIsSavedThroughItsLinkButAResultTakesTheLinksPlace() throws IOException {
        Path kept = Files.writeString(
                Files.createDirectory(folder.resolve("dotfiles")).resolve("settings.json"), "a");
        Path link = Files.createSymbolicLink(folder.resolve("settings.json"), folder.relativize(kept));

        DurableFiles.save(link, new byte[] {'b'});
        assertThat(link).isSymbolicLink();
        assertThat(kept).hasContent("b");

        DurableFiles.replace(link, new byte[] {'c'});
        assertThat(link).hasContent("c");
        assertThat(kept).hasContent("b");
    }

    @Test
    void aMissingFileIsNotFlushed() {
        assertThatThrownBy(() -> DurableFiles.flush(folder.resolve("gone"))).isInstanceOf(IOException.class);
    }

    @Test
    void flushingLeavesAReadOnlyOriginalAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("0001.raw"), "picture");
        FileTime taken = FileTime.fromMillis(1_000_000_000_000L);
        Files.setLastModifiedTime(file, taken);
        assertThat(file.toFile().setReadOnly()).isTrue();

        DurableFiles.flush(file);
        DurableFiles.flush(folder);

        assertThat(file).hasContent("picture");
        assertThat(Files.getLastModifiedTime(file)).isEqualTo(taken);
        assertThat(PatientFiles.isMarkedReadOnly(file)).isEqualTo(WINDOWS.isCurrentOs());
    }
}
