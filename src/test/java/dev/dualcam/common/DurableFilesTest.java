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
import org.junit.jupiter.api.condition.EnabledOnOs;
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
