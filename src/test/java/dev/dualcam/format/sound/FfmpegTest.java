package dev.dualcam.format.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.common.Progress;
import dev.dualcam.media.Sound;
import dev.dualcam.testing.Tones;
import dev.dualcam.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FfmpegTest {
    @TempDir
    Path folder;

    private Path make(String source, String form, String name) throws Exception {
        Tools.require("ffmpeg", "ffmpeg");
        Path file = folder.resolve(name);
        Tools.run("ffmpeg", "-v", "error", "-f", "lavfi", "-i", source, List.of(form.split(" ")), "file:" + file)
                .assertSucceeded();
        return file;
    }

    @ParameterizedTest
    @CsvSource({
        "-f ipod -c:a alac, an MP4 or QuickTime file with Apple Lossless sound",
        "-f asf -c:a wmav2, a Windows Media file",
        "-f matroska -c:a ac3, a Matroska or WebM file with sound of the type AC3",
        "-f wav -c:a libgsm_ms -ar 8000, a WAV file with 0-bit samples in encoding number 49",
        "-f ogg -c:a libspeex, 'an Ogg file with no Vorbis, Opus or FLAC in it'",
        "-f mp2, MPEG sound of layer I or II",
        "-f tta, not a sound file of a kind that Dualcam knows"
    })
    void otherKindsGoToFfmpegOrAreNamedWithTheRemedy(String form, String kind) throws Exception {
        Path file = make("sine=997:d=1", form, "it");

        assertThatThrownBy(() -> SoundReader.read(file, Optional::empty, Progress.NONE))
                .hasMessageContainingAll(kind, "install FFmpeg")
                .hasMessageNotContaining("damaged");
        Sound sound = SoundReader.read(file, Progress.NONE);
        assertThat(sound.seconds()).isCloseTo(1, within(0.05));
        assertThat(Tones.pitchHz(Tones.part(sound, 0.2, 0.8))).isCloseTo(997, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-y", "concat:a|b", "a %d $(b) 'c'.wv", "pipe:0"})
    void aNameIsOnlyEverAFile(String name) throws Exception {
        Tools.require("ffmpeg", "ffmpeg");

        assertThat(SoundReader.read(make("sine=d=0.5", "-f wv", name), Progress.NONE)
                        .seconds())
                .isCloseTo(0.5, within(0.001));
    }

    @Test
    void aPlaylistIsNotFollowed() throws Exception {
        make("sine=d=0.5", "-f wav", "other.wav");
        Path list = Files.writeString(folder.resolve("it.wav"), "ffconcat version 1.0\nfile other.wav\n");

        assertThatThrownBy(() -> SoundReader.read(list, Progress.NONE)).hasMessageContaining("is a playlist");
    }

    @Test
    void whatFfmpegCannotReadEitherIsRefused() throws Exception {
        Tools.require("ffmpeg", "ffmpeg");
        Path note = Files.writeString(folder.resolve("note.m4a"), "Just a note");

        assertThatThrownBy(() -> SoundReader.read(note, Progress.NONE))
                .hasMessageContainingAll("note.m4a is not a sound file", "FFmpeg cannot get sound from it either");
    }

    @Test
    void aLongFileIsRefusedByItsStatedLength() throws Exception {
        Path file = make("anullsrc=r=8000:cl=mono:n=8000:d=800", "-f wv", "long");

        assertThatThrownBy(() -> SoundReader.read(file, Progress.NONE))
                .hasMessageContaining("is too long: it lasts 13 min 20 s");
    }
}
