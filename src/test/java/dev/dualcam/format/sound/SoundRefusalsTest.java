package dev.dualcam.format.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Progress;
import dev.dualcam.testing.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoundRefusalsTest {
    /** Fails a test as soon as any length of sound has been decoded. */
    private static final Progress NO_DECODING = fraction -> {
        throw new AssertionError("The file was decoded before it was refused");
    };

    @TempDir
    Path folder;

    private static ByteBuffer wav(int samples) {
        return ByteBuffer.wrap(WavWriter.cameraReady(new byte[samples])).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void assertRefused(byte[] content, String words) {
        assertThatThrownBy(() -> SoundReader.read("it", content, NO_DECODING))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("it " + words);
    }

    @Test
    void emptyFilesAreCalledEmpty() {
        assertRefused(new byte[0], "is empty");
        assertRefused(wav(0).array(), "is empty: it holds no sound");
    }

    @Test
    void whatIsNoSoundIsNotTakenForMp3() {
        byte[] noise = new byte[1 << 20];
        new Random(1).nextBytes(noise);

        assertRefused(noise, "is not a sound file");
        assertRefused("Just a note".getBytes(StandardCharsets.UTF_8), "is not a sound file");
    }

    @Test
    void brokenHeadersAreNamed() {
        assertRefused(Arrays.copyOf(wav(100).array(), 30), "is damaged");
        assertRefused(wav(100).putShort(22, (short) 0).array(), "is damaged: it claims to have 0 channels");
        assertRefused(wav(100).putInt(24, 0).array(), "has a sample rate of 0 Hz");
        assertRefused(
                wav(100).putShort(20, (short) 49).array(), "is a WAV file with 8-bit samples in encoding number 49");
    }

    @Test
    void oddChunksAreSkippedWithOrWithoutTheirPadding() throws IOException {
        byte[] plain = wav(100).array();
        for (String chunk : List.of("note\3\0\0\0abc\0", "note\3\0\0\0abc")) {
            byte[] content = ByteBuffer.allocate(plain.length + 2 * chunk.length())
                    .put(plain, 0, 12)
                    .put(chunk.getBytes(StandardCharsets.ISO_8859_1))
                    .put(plain, 12, plain.length - 12)
                    .put(chunk.getBytes(StandardCharsets.ISO_8859_1))
                    .array();

            assertThat(SoundReader.read("it", content, Progress.NONE).samples())
                    .hasSize(100)
                    .containsOnly(-1f);
        }
    }

    @Test
    void aWavOfThreeHoursIsRefusedUnread() throws IOException {
        int samples = 3 * 3600 * 11_025;
        Path file = Files.write(
                folder.resolve("long.wav"), wav(0).putInt(40, samples).array());
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(44L + samples);
        }

        assertThatThrownBy(() -> SoundReader.read(file, NO_DECODING))
                .hasMessageContaining("is too long: it lasts 3 h 0 min, and the limit is 12 minutes");
    }

    @Test
    void longCompressedFilesAreRefusedUndecoded() throws Exception {
        Tools.require("ffmpeg", "ffmpeg");
        List<Object> command = new ArrayList<>(List.of("ffmpeg", "-v", "error", "-f", "lavfi", "-i"));
        command.addAll(
                List.of("anullsrc=r=8000:cl=mono:n=8000:d=730", folder.resolve("a.flac"), folder.resolve("a.ogg")));
        command.addAll(List.of("-seekable", 0, folder.resolve("unstated.flac")));
        for (String name : List.of("a.mp3", "a.opus", "a.m4a")) {
            command.addAll(List.of("-t", 10, folder.resolve(name)));
        }
        Tools.run(command).assertSucceeded();
        ByteArrayOutputStream hours = new ByteArrayOutputStream();
        for (int copy = 0; copy < 720; copy++) {
            hours.write(Files.readAllBytes(folder.resolve("a.mp3")));
        }
        repeat("a.opus", "long.opus", "long.webm");
        repeat("a.m4a", "long.m4a", "long.aac", "long.mkv", "long.ts");

        assertRefused(hours.toByteArray(), "is too long");
        for (String name : List.of(
                "a.flac",
                "unstated.flac",
                "a.ogg",
                "long.opus",
                "long.webm",
                "long.m4a",
                "long.aac",
                "long.mkv",
                "long.ts")) {
            assertRefused(Files.readAllBytes(folder.resolve(name)), "is too long");
        }
    }

    private void repeat(String source, String... copies) throws Exception {
        List<?> outputs = Stream.of(copies)
                .map(name -> List.of("-c", "copy", folder.resolve(name)))
                .toList();
        Tools.run("ffmpeg", "-v", "error", "-stream_loop", 75, "-i", folder.resolve(source), outputs)
                .assertSucceeded();
    }

    @Test
    void readingCanBeCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public void update(double fraction) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };

        assertThatThrownBy(() -> SoundReader.read("it", wav(100_000).array(), cancelled))
                .isInstanceOf(CancelledException.class);
    }
}
