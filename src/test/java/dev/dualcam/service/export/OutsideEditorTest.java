package dev.dualcam.service.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutsideEditorTest {
    @TempDir
    Path folder;

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "the stand-in editor is a shell script")
    void theFileIsOneArgumentWhateverItsNameAndAFailureIsReported() throws Exception {
        Path program = Files.writeString(
                folder.resolve("my paint"), "#!/bin/sh\nprintf '%s\\n' \"$#\" \"$1\" > \"$0.heard\"\nexit 3\n");
        Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
        Path file = folder.resolve("Tom's \"best\" $HOME; a & b.jpg");
        CompletableFuture<IOException> failure = new CompletableFuture<>();

        OutsideEditor.find(" \"" + program + "\" ").open(file, failure::complete);

        assertThat(failure.get(1, TimeUnit.MINUTES)).hasMessageContainingAll("my paint could not open", "code 3");
        assertThat(Files.readAllLines(folder.resolve("my paint.heard"))).containsExactly("1", file.toString());
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "it counts on sh being on the PATH")
    void aBareNameIsFoundOnThePath() throws IOException {
        assertThat(OutsideEditor.find("sh").program()).isAbsolute().hasFileName("sh");
    }

    @Test
    void whatIsNoProgramIsRefusedByName() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.txt"), "");

        for (String typed : List.of(text.toString(), folder.toString(), "no-such-editor --new", "a\0b")) {
            assertThatThrownBy(() -> OutsideEditor.find(typed)).hasMessageStartingWith(typed + " is not a program");
        }
        assertThatThrownBy(() -> new OutsideEditor(folder.resolve("gone")).open(text, failure -> {}))
                .hasMessageContaining("gone is gone");
    }
}
