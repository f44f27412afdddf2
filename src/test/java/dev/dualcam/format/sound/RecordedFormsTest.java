package dev.dualcam.format.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.media.Sound;
import dev.dualcam.sound.Levels;
import dev.dualcam.testing.Tones;
import dev.dualcam.testing.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What phones, browsers and messengers record, as ffmpeg writes it. Dualcam reads each with no ffmpeg to help. */
class RecordedFormsTest {
    private static final double SECONDS = 0.83;
    private static final String VIDEO = "-map 1 -map 0 ";
    private static final String SURROUND = " -af pan=5.1|c0=c0|c1=c0|c2=c0|c3=c0|c4=c0|c5=c0";

    /** These state where the sound starts and ends. */
    private static final List<String> EXACT_FORMS = List.of(
            "-f ipod",
            "-f ipod -ar 44100 -ac 2 -movflags +faststart",
            "-f ipod -ar 8000",
            "-f 3gp -c:a aac -ar 16000",
            "-f mp4 -ar 96000 -b:a 200k",
            "-f mp4" + SURROUND,
            "-f mp4 -aac_is 0 -aac_pns 0 -af pan=quad|c0=c0|c1=c0|c2=c0|c3=c0",
            "-f mp4 -movflags frag_keyframe+empty_moov -frag_duration 200000",
            "-f mp4 -use_editlist 0",
            "-f mp4 -c:a libopus",
            "-f mp4 -c:a libmp3lame",
            "-f mp4 -c:a flac -strict -2",
            VIDEO + "-f mp4 -c:v mpeg4 -ac 2",
            VIDEO + "-f mov -c:v mpeg4",
            VIDEO + "-f mov -c:v mjpeg -c:a pcm_s16le",
            "-f mov -c:a pcm_s24le -ac 2",
            "-f mov -c:a pcm_f32be -ar 96000",
            "-f mov -c:a pcm_mulaw -ar 8000",
            "-f opus",
            "-f opus -ar 16000 -b:a 16k -application voip -frame_duration 60",
            "-f opus -ac 2 -frame_duration 2.5",
            "-f opus" + SURROUND,
            "-f opus -mapping_family 255 -af pan=3c|c0=c0|c1=c0|c2=c0",
            "-f ogg -c:a flac",
            "-f ogg -c:a libvorbis" + SURROUND,
            "-f ogg -c:a libvorbis -ar 44100 -af pan=3c|c0=c0|c1=c0|c2=c0",
            VIDEO + "-f ogg -c:v libtheora -c:a libvorbis",
            "-f webm",
            "-f webm -live 1 -ac 2 -cluster_time_limit 200",
            VIDEO + "-f webm -c:v libvpx",
            "-f matroska -c:a flac",
            "-f matroska -c:a pcm_s24be",
            "-f matroska -c:a pcm_f32le -ac 2",
            "-f au",
            "-f au -c:a pcm_mulaw -ar 8000",
            "-f au -c:a pcm_f32be -ac 2 -seekable 0",
            "-f caf",
            "-f caf -c:a pcm_f32le -ac 2",
            "-f caf -c:a pcm_alaw -ar 8000",
            VIDEO + "-f avi -c:v mjpeg -c:a pcm_s16le");

    private static final List<String> OTHER_FORMS = List.of(
            "-f adts",
            "-f adts -ar 8000",
            "-f adts -ar 16000 -ac 2 -write_id3v2 1 -write_apetag 1 -metadata title=Odd",
            "-f adts -aac_is 0 -aac_pns 0 -af pan=quad|c0=c0|c1=c0|c2=c0|c3=c0",
            "-f matroska -c:a aac -ar 11025",
            "-f matroska -c:a libmp3lame",
            "-f webm -c:a libvorbis -ar 8000",
            "-f matroska -c:a libvorbis" + SURROUND,
            "-f caf -c:a libopus",
            VIDEO + "-f mp4 -c:v mpeg4 -g 3 -movflags frag_keyframe+omit_tfhd_offset+empty_moov",
            VIDEO + "-f mp4 -c:v mpeg4 -g 3 -movflags frag_keyframe+default_base_moof",
            VIDEO + "-f matroska -c:v mpeg4 -c:a aac",
            VIDEO + "-f avi -c:v mpeg4 -c:a libmp3lame",
            VIDEO + "-f avi -c:v mpeg4 -c:a aac",
            VIDEO + "-f flv -c:a aac",
            VIDEO + "-f flv -c:a libmp3lame -ar 44100",
            VIDEO + "-f mpegts -c:a aac",
            "-f mpegts -c:a libmp3lame");

    @TempDir
    static Path folder;

    @BeforeAll
    static void makeEveryForm() throws Exception {
        Tools.require("ffmpeg", "ffmpeg");
        List<Object> outputs = new ArrayList<>();
        for (String form : forms().toList()) {
            outputs.addAll(List.of(words(form.startsWith(VIDEO) ? form : "-map 0 " + form), file(form)));
        }
        ffmpeg(
                "aevalsrc=0.5*sin(2*PI*997*t):s=48000:d=" + SECONDS,
                words("-f lavfi -i testsrc=s=32x32:r=12:d=0.8"),
                outputs);
    }

    static Stream<String> forms() {
        return Stream.concat(EXACT_FORMS.stream(), OTHER_FORMS.stream());
    }

    @ParameterizedTest
    @MethodSource("forms")
    void convertsAtTheRightPitchLengthAndLevel(String form) throws IOException {
        Sound sound = read(file(form));

        boolean exact = EXACT_FORMS.contains(form);
        assertThat(sound.seconds()).isCloseTo(SECONDS, within(exact ? 0.002 : 0.05));
        Sound middle = Tones.part(sound, 0.2, 0.7);
        assertThat(Tones.pitchHz(middle)).isCloseTo(997, within(0.5));
        // By ffmpeg's own decoding, its stereo is 3 dB down, its quad is up, and its bass channel may lack the tone.
        double level = form.contains("-ac 2") ? 0.354 : form.contains("quad") ? 0.6 : 0.5;
        assertThat(Tones.amplitudeAt(middle, 997)).isBetween(level * (form.contains("5.1") ? 0.75 : 0.9), level * 1.1);
        // With the priming left in, the tone would start late.
        assertThat(Tones.rms(Tones.part(sound, 0.002, 0.006))).isGreaterThan(Tones.rms(middle) / 2);
    }

    /** Clicks bring in short windows and temporal noise shaping, and the two channels both kinds of joint stereo. */
    @ParameterizedTest
    @CsvSource({
        "-f ipod -b:a 48k -aac_pns 0, -60",
        "-f ipod -b:a 128k -aac_pns 0 -aac_ms 1 -ar 22050, -60",
        "-f opus -b:a 64k, -40",
        "-f ogg -c:a libvorbis -af pan=5.1|c0=c0|c1=c1|c2=c0|c3=c1|c4=c1|c5=c0, -60"
    })
    void clicksDecodeAsFfmpegDecodesThem(String form, double mostErrorDecibels) throws Exception {
        String click = "(random(0)-0.5)*exp(-mod(t\\,0.11)*150)";
        Path coded = folder.resolve("clicks");
        ffmpeg("aevalsrc=" + click + "|0.6*" + click + "+0.1*sin(3000*t):s=48000:d=1", words(form), coded);

        Sound expected = Tones.part(asFfmpegDecodes(coded), 0, 0.99);

        assertThat(Tones.decibels(Tones.rms(Tones.difference(expected, read(coded))) / Tones.rms(expected)))
                .isLessThan(mostErrorDecibels);
    }

    @Test
    void hissThatAacSendsAsItsEnergyAloneKeepsItsLevel() throws Exception {
        Path coded = folder.resolve("hiss");
        ffmpeg("anoisesrc=d=2:r=22050:a=0.5:seed=1", words("-f ipod -b:a 24k -cutoff 10000"), coded);

        Sound expected = asFfmpegDecodes(coded);
        Sound sound = read(coded);

        for (double start = 0; start < 1.8; start += 0.2) {
            assertThat(Tones.rms(Tones.part(sound, start, start + 0.2))
                            / Tones.rms(Tones.part(expected, start, start + 0.2)))
                    .isCloseTo(1, within(0.1));
        }
    }

    @Test
    void applesNoteOfThePrimingIsFollowed() throws Exception {
        String note = " 00000000 00000840 00000000 0000000000005DC0";
        byte[] plain = Files.readAllBytes(file("-f mp4 -use_editlist 0"));
        byte[] tag = box(
                "udta",
                box(
                        "meta",
                        new byte[4],
                        box(
                                "ilst",
                                box(
                                        "----",
                                        box("name", new byte[4], ascii("iTunSMPB")),
                                        box("data", new byte[8], ascii(note))))));
        String text = new String(plain, StandardCharsets.ISO_8859_1);
        int movie = text.indexOf("moov") - 4;
        ByteArrayOutputStream tagged = new ByteArrayOutputStream();
        tagged.write(plain, 0, movie);
        tagged.write(box("moov", Arrays.copyOfRange(plain, movie + 8, text.indexOf("udta") - 4), tag));

        Sound sound = SoundReader.read("memo", tagged.toByteArray(), Progress.NONE);

        assertThat(sound.seconds()).isCloseTo(0x5DC0 / 48_000.0, within(0.001));
        double late = (0x840 - 1024) / 48_000.0;
        assertThat(sound.samples()[1000])
                .isCloseTo((float) (0.5 * Math.sin(2 * Math.PI * 997 * (1000 / 11_025.0 + late))), within(0.03f));
    }

    @Test
    void anOpusFileWhoseLastPageIsNotMarkedIsRead() throws Exception {
        Path coded = folder.resolve("unmarked");
        ffmpeg("sine=997:d=1", words("-f opus -page_duration 200000"), coded);
        byte[] whole = Files.readAllBytes(coded);
        int lastPage = new String(whole, StandardCharsets.ISO_8859_1).lastIndexOf("OggS");

        assertThat(SoundReader.read("note", Arrays.copyOf(whole, lastPage), Progress.NONE)
                        .seconds())
                .isBetween(0.79, 1.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-f ipod",
                "-f ipod -ar 44100 -ac 2 -movflags +faststart",
                "-f webm",
                "-f opus",
                "-f au",
                "-f caf"
            })
    void aFileThatIsCutShortIsRefused(String form) throws IOException {
        byte[] whole = Files.readAllBytes(file(form));

        assertThatThrownBy(() -> SoundReader.read("cut", Arrays.copyOf(whole, whole.length * 4 / 5), Progress.NONE))
                .hasMessageStartingWith("cut is cut short");
    }

    @Test
    void aVideoWithNoSoundIsCalledThat() throws Exception {
        List<String> kinds = List.of("mp4", "mkv", "avi", "flv");
        ffmpeg(
                "testsrc=s=32x32:d=0.2",
                kinds.stream().map(kind -> folder.resolve("mute." + kind)).toList());

        for (String kind : kinds) {
            assertThatThrownBy(() -> read(folder.resolve("mute." + kind))).hasMessageContaining("with no sound in it");
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    @Timeout(120)
    void damagedBytesGiveASoundOrAClearErrorInBoundedMemory(String form) throws IOException {
        Random random = new Random(Long.getLong("dualcam.seed", 15) + form.hashCode());
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        byte[] whole = Files.readAllBytes(file(form));
        for (int round = 0; round < Integer.getInteger("dualcam.rounds", 6); round++) {
            byte[] bytes = damage(whole, random);
            long before = thread.getCurrentThreadAllocatedBytes();
            try {
                assertThat(Levels.peak(SoundReader.read("it", bytes, Progress.NONE)))
                        .isFinite();
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).matches("it (is|has|holds) [ -~]+\\.");
            }
            assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(256L << 20);
        }
    }

    /** Indexes lie at either end, and the counts in them do most harm when they are huge. */
    private static byte[] damage(byte[] whole, Random random) {
        byte[] bytes =
                Arrays.copyOf(whole, random.nextInt(8) == 0 ? 1200 + random.nextInt(whole.length) : whole.length);
        int span = Math.min(bytes.length, random.nextBoolean() ? 1000 : bytes.length);
        int from = random.nextBoolean() ? 0 : bytes.length - span;
        for (int hits = 1 + random.nextInt(6); hits > 0; hits--) {
            int at = from + random.nextInt(span);
            byte value = (byte) new int[] {0, 0x7F, 0xFF, random.nextInt()}[random.nextInt(4)];
            Arrays.fill(bytes, at, Math.min(bytes.length, at + 1 + random.nextInt(4)), value);
        }
        return bytes;
    }

    private static Sound read(Path file) throws IOException {
        return SoundReader.read(file, Optional::empty, Progress.NONE);
    }

    private static Sound asFfmpegDecodes(Path coded) throws Exception {
        Path plain = folder.resolve("plain.wav");
        Tools.run("ffmpeg", "-v", "error", "-y", "-i", coded, "-c:a", "pcm_f32le", plain)
                .assertSucceeded();
        return read(plain);
    }

    private static byte[] box(String type, byte[]... parts) {
        ByteBuffer box = ByteBuffer.allocate(
                8 + Stream.of(parts).mapToInt(part -> part.length).sum());
        box.putInt(box.capacity()).put(ascii(type));
        Stream.of(parts).forEach(box::put);
        return box.array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static void ffmpeg(String source, Object... rest) throws Exception {
        Tools.run("ffmpeg", "-v", "error", "-y", "-f", "lavfi", "-i", source, List.of(rest))
                .assertSucceeded();
    }

    private static Path file(String form) {
        return folder.resolve("form " + forms().toList().indexOf(form));
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
