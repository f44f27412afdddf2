package dev.dualcam.format.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.media.Sound;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.Levels;
import dev.dualcam.sound.SoundEdit;
import dev.dualcam.testing.Sox;
import dev.dualcam.testing.Tones;
import dev.dualcam.testing.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as ffmpeg and sox write them. None has an ending, so only its content can tell what it is. */
class SoundFormsTest {
    private static final double SECONDS = 0.8;

    private static final List<String> FFMPEG_FORMS = List.of(
            "-f wav -c:a pcm_u8 -ar 8000",
            "-f wav -c:a pcm_s16le -ar 44100 -ac 2 -metadata title=Odd -write_bext 1",
            "-f wav -c:a pcm_s24le -ar 96000 -ac 2",
            "-f wav -c:a pcm_s32le -ar 12345",
            "-f wav -c:a pcm_s64le",
            "-f wav -c:a pcm_f32le -ar 192000",
            "-f wav -c:a pcm_f64le -ar 11025",
            "-f wav -c:a pcm_s16le -af pan=5.1|c0=c0|c1=c0|c2=c0|c3=c0|c4=c0|c5=c0",
            "-f wav -c:a pcm_mulaw -ar 8000",
            "-f wav -c:a pcm_alaw -ar 8000 -ac 2",
            "-f wav -c:a adpcm_ima_wav -ar 22050",
            "-f wav -c:a adpcm_ima_wav -ar 44100 -ac 2",
            "-f wav -c:a adpcm_ms -ar 22050",
            "-f wav -c:a adpcm_ms -ar 44100 -ac 2",
            "-f wav -rf64 always",
            "-f wav -seekable 0",
            "-f aiff -c:a pcm_s8 -ar 22254",
            "-f aiff -c:a pcm_s16be -ac 2 -write_id3v2 1 -metadata title=Odd",
            "-f aiff -c:a pcm_s24be",
            "-f aiff -c:a pcm_s16le",
            "-f aiff -c:a pcm_f32be",
            "-f aiff -c:a pcm_mulaw",
            "-f aiff -seekable 0",
            "-f mp3 -ar 44100 -ac 2",
            "-f mp3 -ar 48000 -q:a 2 -write_id3v1 1 -metadata title=Odd",
            "-f mp3 -ar 32000 -ac 2 -b:a 320k",
            "-f mp3 -ar 24000 -ac 2",
            "-f mp3 -ar 22050",
            "-f mp3 -ar 16000 -ac 2 -q:a 4",
            "-f mp3 -ar 12000",
            "-f mp3 -ar 11025 -ac 2",
            "-f mp3 -ar 8000",
            "-f mp3 -ar 8000 -ac 2",
            "-f ogg -c:a libvorbis -ar 44100 -ac 2",
            "-f ogg -c:a libvorbis -ar 8000",
            "-f ogg -c:a libvorbis -ar 48000 -page_duration 20000",
            "-f flac -sample_fmt s16 -ar 44100 -ac 2",
            "-f flac -sample_fmt s32 -ar 96000 -ac 2 -compression_level 12",
            "-f flac -ar 11127 -seekable 0");

    private static final List<String> SOX_FORMS = List.of(
            "-t wav -e unsigned -b 8 -r 22050",
            "-t wav -b 24 -r 48000 -c 3",
            "-t wav -b 16 -r 44100 -B",
            "-t wav -e float -b 32 -r 32000 -c 2",
            "-t wav -e u-law -r 8000",
            "-t wav -e ima-adpcm -r 11025 -c 2",
            "-t wav -e ms-adpcm -r 16000 -c 2",
            "-t aiff -b 32 -r 44100",
            "-t aifc -e float -b 64 -r 48000",
            "-t vorbis -r 22050",
            "-t vorbis -r 44100 -c 5",
            "-t flac -b 8 -r 8000",
            "-t flac -b 24 -r 88200 -c 8");

    @TempDir
    static Path folder;

    @BeforeAll
    static void makeEveryForm() throws Exception {
        Tools.require("ffmpeg", "ffmpeg");
        Tools.require("sox", "sox");
        List<Object> outputs = new ArrayList<>();
        for (String form : FFMPEG_FORMS) {
            outputs.addAll(List.of(words(form), file(form)));
        }
        ffmpeg("aevalsrc=0.5*sin(2*PI*997*t):s=48000:d=" + SECONDS, outputs);
        for (String form : SOX_FORMS) {
            Tools.run("sox", "-R", "-n", words(form), file(form), "synth", SECONDS, "sine", 997, "vol", 0.5)
                    .assertSucceeded();
        }
    }

    static Stream<String> forms() {
        return Stream.concat(FFMPEG_FORMS.stream(), SOX_FORMS.stream());
    }

    @ParameterizedTest
    @MethodSource("forms")
    void convertsAtTheRightPitchLengthAndLevel(String form) throws IOException {
        Sound sound = SoundReader.read(file(form), Progress.NONE);

        // ffmpeg fills its last ADPCM block with silence, and counts that as sound.
        double slack = form.contains("adpcm_") ? 0.1 : 0.001;
        assertThat(sound.seconds()).isBetween(SECONDS - 0.001, SECONDS + slack);
        Sound middle = Tones.part(sound, 0.1, 0.7);
        assertThat(Tones.pitchHz(middle)).isCloseTo(997, within(0.5));
        // ffmpeg makes stereo from mono 3 dB down.
        double level = form.contains("-ac 2") ? 0.354 : 0.5;
        Sound error = Tones.difference(middle, Tones.part(Tones.sine(997, level, SECONDS, 11_025), 0.1, 0.7));
        assertThat(Tones.decibels(Tones.rms(error) / Tones.rms(middle)))
                .as("error in dB")
                .isLessThan(-22);
    }

    /** A tone would hide a wrong entry in a table; noise that swells from nothing to full scale visits them all. */
    @Test
    void noiseDecodesAsSoxDecodesIt() throws Exception {
        Map<String, Double> tolerances = Map.of(
                "-t wav -e u-law", 0.0,
                "-t wav -e a-law", 0.0,
                "-t wav -b 24", 0.0,
                "-t aiff -b 24", 0.0,
                "-t flac -b 24", 0.0,
                "-t flac -b 16", 0.0,
                "-t wav -e ima-adpcm", 0.001,
                "-t wav -e ms-adpcm", 0.001,
                "-t vorbis", 0.001);
        Path noise = folder.resolve("noise");
        for (Map.Entry<String, Double> form : tolerances.entrySet()) {
            List<String> words = words(form.getKey());
            Tools.run("sox", "-R", "-r", 11_025, "-n", words, noise, words("synth 2 noise fade l 1.9 vol 0.6"))
                    .assertSucceeded();
            Sound expected = Sox.decode(words.subList(0, 2), noise);

            Sound sound = SoundReader.read(noise, Progress.NONE);

            assertThat(sound.samples()).as(form.getKey()).hasSize(22_050);
            assertThat(Tones.rms(Tones.difference(sound, expected)))
                    .as(form.getKey())
                    .isLessThanOrEqualTo(form.getValue());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {6001, 6500, 8000, 11_025, 12_000, 15_000, 21_000})
    void aToneAboveSixKilohertzComesOut45DecibelsDownAtEightBits(int hertz) throws Exception {
        Path file = folder.resolve("high");
        Tools.run("sox", "-n", words("-t wav -b 16 -r 44100"), file, "synth", 1, "sine", hertz, "vol", 0.5)
                .assertSucceeded();

        Sound heard = new BankSound("", SoundReader.read(file, Progress.NONE), SoundEdit.NONE).audition();

        // All of the output counts: the dither, and the clicks where the tone starts and stops.
        assertThat(Tones.decibels(Tones.rms(heard) / (0.5 / Math.sqrt(2)))).isLessThan(-45);
    }

    @Test
    void anMp3WithNoTagOrInsideAWavKeepsOnlyTheEncodersPadding() throws Exception {
        Path bare = folder.resolve("bare");
        Path wrapped = folder.resolve("wrapped");
        ffmpeg(
                "sine=997:d=1",
                List.of(
                        words("-f mp3 -write_xing 0 -id3v2_version 0"),
                        bare,
                        words("-f wav -c:a libmp3lame"),
                        wrapped));

        for (Path file : List.of(bare, wrapped)) {
            Sound sound = SoundReader.read(file, Progress.NONE);
            assertThat(sound.seconds()).isBetween(1.0, 1.06);
            assertThat(Tones.pitchHz(Tones.part(sound, 0.1, 0.9))).isCloseTo(997, within(0.5));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-f mp3 -ar 44100 -ac 2",
                "-f ogg -c:a libvorbis -ar 8000",
                "-f flac -sample_fmt s16 -ar 44100 -ac 2",
                "-f wav -c:a pcm_u8 -ar 8000",
                "-f aiff -c:a pcm_s24be"
            })
    void aFileThatIsCutShortIsRefused(String form) throws IOException {
        byte[] whole = Files.readAllBytes(file(form));

        assertThatThrownBy(() -> SoundReader.read("cut", Arrays.copyOf(whole, whole.length * 4 / 5), Progress.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("cut is cut short");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"-f flac -sample_fmt s16 -ar 44100 -ac 2", "-f ogg -c:a libvorbis -ar 48000 -page_duration 20000"
            })
    void damageIsNoticedWhereTheFormatHasChecksums(String form) throws IOException {
        byte[] bytes = Files.readAllBytes(file(form));
        bytes[bytes.length * 4 / 5] ^= 4;

        assertThatThrownBy(() -> SoundReader.read("bent", bytes, Progress.NONE))
                .hasMessageMatching("bent is (cut short or )?damaged.*");
    }

    @Test
    void tagsAroundAFlacFileAreSkipped() throws IOException {
        Path plain = file("-f flac -ar 11127 -seekable 0");
        ByteArrayOutputStream tagged = new ByteArrayOutputStream();
        tagged.write("ID3\3\0\0\0\0\0\4text".getBytes(StandardCharsets.US_ASCII));
        tagged.write(Files.readAllBytes(plain));
        tagged.write(("TAG" + "x".repeat(125)).getBytes(StandardCharsets.US_ASCII));

        assertThat(SoundReader.read("tagged", tagged.toByteArray(), Progress.NONE)
                        .samples())
                .isEqualTo(SoundReader.read(plain, Progress.NONE).samples());
    }

    @Test
    @Timeout(120)
    void mangledFilesAreReadOrRefusedButNeverCrashTheReader() throws IOException {
        Random random = new Random(Long.getLong("dualcam.seed", 6));
        int refused = 0;
        for (String form : forms().toList()) {
            for (int round = 0; round < Integer.getInteger("dualcam.rounds", 4); round++) {
                byte[] bytes = Files.readAllBytes(file(form));
                for (int hit = 0; hit < 4; hit++) {
                    bytes[random.nextInt(round % 2 == 0 ? 80 : bytes.length)] = (byte) random.nextInt();
                }
                try {
                    assertThat(Levels.peak(SoundReader.read(form, bytes, Progress.NONE)))
                            .isFinite();
                } catch (BadInputException refusal) {
                    assertThat(refusal.getMessage()).startsWith(form).doesNotContain("\n");
                    refused++;
                }
            }
        }
        assertThat(refused).isPositive();
    }

    private static void ffmpeg(String source, List<?> outputs) throws Exception {
        Tools.run("ffmpeg", "-v", "error", "-f", "lavfi", "-i", source, outputs).assertSucceeded();
    }

    private static Path file(String form) {
        return folder.resolve("form " + forms().toList().indexOf(form));
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
