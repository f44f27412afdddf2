package dev.dualcam.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatientFilesTest {
    @TempDir
    Path folder;

    @Test
    void eachChangeOutlastsAHold() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "new");
        Path last = Files.writeString(folder.resolve("last"), "old");
        AtomicInteger asked = new AtomicInteger();
        try (Closeable unused = PatientFiles.simulateHolds(folder, path -> asked.incrementAndGet() % 10 > 1)) {
            PatientFiles.replace(PatientFiles.move(first, folder.resolve("second")), last);
            assertThat(last).hasContent("new");
            assertThat(PatientFiles.delete(last)).isTrue();
            assertThat(PatientFiles.delete(last)).isFalse();
        }
        assertThat(asked).hasValueGreaterThan(10);
        assertThat(folder).isEmptyDirectory();
    }

    /** Only on Windows do these streams stand in the way. */
    @Test
    void eachChangeOutlastsARealHolder() throws IOException {
        Path roll = Files.createDirectory(folder.resolve("roll"));
        Path manifest = Files.writeString(roll.resolve("roll.json"), "old");

        holdBriefly(manifest);
        DurableFiles.replace(manifest, new byte[] {'n'});
        holdBriefly(manifest);
        Path renamed = PatientFiles.move(manifest, roll.resolve("renamed.json"));
        assertThat(renamed).hasContent("n");
        holdBriefly(renamed);
        PatientFiles.deleteTree(PatientFiles.move(roll, folder.resolve("moved")));

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileThatStaysHeldIsKeptAndNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("roll.json"), "old");
        try (Closeable unused = PatientFiles.simulateHolds(folder, file::equals)) {
            assertThatThrownBy(() -> DurableFiles.replace(file, new byte[1]))
                    .isInstanceOf(HeldFileException.class)
                    .extracting(Failures::describe)
                    .asString()
                    .contains(file.toString(), "Another program");
        }
        assertThat(file).hasContent("old");
        assertThat(folder).isDirectoryNotContaining(DurableFiles::isPartial);
    }

    @Test
    void aMoveNeverReplaces() throws IOException {
        Path source = Files.writeString(folder.resolve("a"), "a");
        Path target = Files.writeString(folder.resolve("b"), "b");
        assertThatThrownBy(() -> PatientFiles.move(source, target)).isInstanceOf(FileAlreadyExistsException.class);
        assertThat(target).hasContent("b");
    }

    @Test
    void aReadOnlyFileIsDeletedOnEverySystem() throws IOException {
        Path file = Files.writeString(folder.resolve("from-a-cd"), "a");
        assertThat(file.toFile().setReadOnly()).isTrue();
        assertThat(PatientFiles.delete(file)).isTrue();
    }

    @Test
    void aHoldIsToldFromOtherFailuresInAnyLanguage() {
        FileSystemException german = new FileSystemException("a", null, "Der Prozess kann nicht zugreifen");
        assertThat(PatientFiles.mayBeHeld(german, Host.WINDOWS)).isTrue();
        assertThat(PatientFiles.mayBeHeld(new AccessDeniedException("a"), Host.WINDOWS))
                .isTrue();
        assertThat(PatientFiles.mayBeHeld(new NoSuchFileException("a"), Host.WINDOWS))
                .isFalse();
        assertThat(PatientFiles.mayBeHeld(new AccessDeniedException("a"), Host.LINUX))
                .isFalse();
        FileSystemException onAShare = new FileSystemException("a", null, "Device or resource busy");
        assertThat(PatientFiles.mayBeHeld(onAShare, Host.LINUX)).isTrue();
    }

    private static void holdBriefly(Path file) throws IOException {
        FileInputStream holder = new FileInputStream(file.toFile());
        Threads.start("scanner", () -> {
            try (holder) {
                Threads.pause(Duration.ofMillis(150));
            } catch (IOException failure) {
                throw new AssertionError(failure);
            }
        });
    }
}
