package dev.dualcam.link.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.testing.Tools;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BytePipeTest {
    private static final Duration LONG = Duration.ofSeconds(30);

    @TempDir
    Path folder;

    @Test
    void aFileLargerThanTheReadAheadArrivesWholeAndThenEnds() throws IOException {
        byte[] content = new byte[3 << 20];
        new Random(1).nextBytes(content);
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        try (BytePipe pipe = BytePipe.open(Files.write(folder.resolve("video"), content))) {
            assertThat(pipe.isRecording()).isTrue();
            assertThatThrownBy(() -> {
                        while (received.size() <= content.length) {
                            received.writeBytes(pipe.read(LONG));
                        }
                    })
                    .isInstanceOf(EOFException.class);
        }
        assertThat(received.toByteArray()).isEqualTo(content);
    }

    @Test
    void aNamedPipeWithNoWriterTimesOutAndWorksOnceItHasOne() throws Exception {
        Tools.require("mkfifo", "coreutils");
        Path fifo = folder.resolve("fifo");
        Tools.run("mkfifo", fifo).assertSucceeded();
        try (BytePipe pipe = BytePipe.open(fifo)) {
            assertThat(pipe.isRecording()).isFalse();
            assertThat(pipe.read(Duration.ofMillis(10))).isEmpty();

            Files.write(fifo, new byte[] {1, 2, 3});

            assertThat(pipe.read(LONG)).containsExactly(1, 2, 3);
        }
    }

    @Test
    void aMissingSourceOrAFolderIsRefusedAtOnce() {
        assertThatThrownBy(() -> BytePipe.open(folder.resolve("absent"))).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> BytePipe.open(folder)).hasMessageContaining("is a folder");
    }
}
