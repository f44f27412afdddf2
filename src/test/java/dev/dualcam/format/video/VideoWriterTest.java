package dev.dualcam.format.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.media.Picture;
import dev.dualcam.media.Sound;
import dev.dualcam.testing.Tools;
import dev.dualcam.testing.Videos;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class VideoWriterTest {
    private static final long MILLI = 1_000_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"MJPEG, mjpeg, 4", "UNCOMPRESSED, rawvideo, 0", "H264, h264, 4"})
    void ffmpegAndOurReaderSeeWhatWasWritten(VideoFormat format, String codec, double tolerance) throws Exception {
        Path file = folder.resolve("día uno." + format.extension());
        try (VideoWriter writer = VideoWriter.create(file, format, 12.5)) {
            for (int i = 0; i < 35; i++) {
                writer.write(Videos.frame(178, 146, i), -5000 * MILLI + i * 80L * MILLI);
            }
        }

        assertThat(Videos.probe(file)).isEqualTo(new Videos.Probe(codec, 178, 146, 35, "25/2", 2.8));
        List<Picture> decoded = Videos.decode(file, 178, 146);
        try (VideoReader reader = VideoReader.open(file)) {
            assertThat(reader.frameCount()).isEqualTo(35);
            assertThat(reader.framesPerSecond()).isEqualTo(12.5);
            assertThat(reader.sound()).isEmpty();
            for (int i : new int[] {14, 0, 1, 34, 29, 29, 30, 7, 9}) {
                Picture written = Videos.frame(178, 146, i);
                assertThat(Videos.difference(written, decoded.get(i)))
                        .as("ffmpeg, %d", i)
                        .isLessThanOrEqualTo(tolerance);
                assertThat(Videos.difference(written, reader.frame(i)))
                        .as("ours, %d", i)
                        .isLessThanOrEqualTo(tolerance);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MJPEG", "UNCOMPRESSED"})
    void soundIsPaddedToTheLengthOfTheVideo(VideoFormat format) throws Exception {
        Path file = folder.resolve("sound.avi");
        float[] samples = new float[11_025];
        short[] expected = new short[22_050];
        for (int i = 0; i < samples.length; i++) {
            expected[i] = (short) (i * 5 - 20_000 - i / 9000 * 20_000);
            samples[i] = expected[i] / 32_768f;
        }
        try (VideoWriter writer = VideoWriter.create(file, format, 7.5, new Sound(samples, 11_025))) {
            for (int i = 0; i < 15; i++) {
                writer.write(Videos.frame(33, 25, i), Math.round(i * 1e9 / 7.5));
            }
        }

        assertThat(Videos.probe(file)).extracting("frames", "rate", "seconds").containsExactly(15, "15/2", 2.0);
        Path pcm = folder.resolve("sound.pcm");
        Tools.run("ffmpeg", "-i", file, "-ar", 11_025, "-f", "s16be", pcm).assertSucceeded();
        assertThat(ByteBuffer.wrap(Files.readAllBytes(pcm)).asShortBuffer()).isEqualTo(ShortBuffer.wrap(expected));
        try (VideoReader reader = VideoReader.open(file)) {
            assertThat(reader.sound().orElseThrow().samples()).isEqualTo(Arrays.copyOf(samples, 22_050));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MJPEG", "H264"})
    void aSlowCameraKeepsEveryFrameAndTheTrueDuration(VideoFormat format) throws Exception {
        Path file = folder.resolve("slow." + format.extension());
        Random jitter = new Random(1);
        try (VideoWriter writer = VideoWriter.create(file, format, 15)) {
            for (int i = 0; i < 30; i++) {
                writer.write(Videos.frame(64, 48, i), (i * 230L + (i == 0 ? 0 : jitter.nextInt(40))) * MILLI);
            }
            writer.finish(6900 * MILLI);
        }

        Videos.Probe probe = Videos.probe(file);
        assertThat(probe.frames()).isEqualTo(30);
        assertThat(probe.seconds()).isCloseTo(6.9, within(0.001));
    }

    @Test
    void aStallShowsTheLastFrameForAsLongAsItLasted() throws Exception {
        Path file = folder.resolve("stall.avi");
        try (VideoWriter writer = VideoWriter.create(file, VideoFormat.UNCOMPRESSED, 10)) {
            for (int i = 0; i < 20; i++) {
                writer.write(Videos.frame(64, 48, i), (i * 100L + (i >= 10 ? 2000 : 0)) * MILLI);
            }
        }

        try (VideoReader reader = VideoReader.open(file)) {
            assertThat(reader.framesPerSecond()).isEqualTo(10);
            assertThat(reader.frameCount()).isEqualTo(40);
            assertThat(reader.frame(29).pixels())
                    .isEqualTo(Videos.frame(64, 48, 9).pixels());
            assertThat(reader.frame(30).pixels())
                    .isEqualTo(Videos.frame(64, 48, 10).pixels());
        }
    }

    @Test
    void aFrameOfAnotherSizeIsFittedOnBlack() throws Exception {
        Path file = folder.resolve("sizes.avi");
        int orange = Picture.pack(250, 120, 0);
        try (VideoWriter writer = VideoWriter.create(file, VideoFormat.UNCOMPRESSED, 10)) {
            writer.write(Videos.frame(8, 4, 0), 0);
            writer.write(new Picture(1, 1, new int[] {orange}), 100 * MILLI);
        }

        try (VideoReader reader = VideoReader.open(file)) {
            int black = Picture.OPAQUE;
            assertThat(reader.frame(1).pixels()).endsWith(black, black, orange, orange, orange, orange, black, black);
        }
    }

    @Test
    void h264TakesOddSizesAndPureNoise() throws Exception {
        Path file = folder.resolve("noise.mp4");
        Random random = new Random(2);
        try (VideoWriter writer = VideoWriter.create(file, VideoFormat.H264, 15)) {
            for (int i = 0; i < 4; i++) {
                int[] noise = random.ints(95 * 63)
                        .map(pixel -> pixel | Picture.OPAQUE)
                        .toArray();
                writer.write(i == 3 ? Videos.frame(95, 63, 0) : new Picture(95, 63, noise), i * 1000L * MILLI / 15);
            }
        }

        assertThat(Videos.probe(file)).extracting("width", "height", "frames").containsExactly(96, 64, 4);
        assertThat(Videos.difference(
                        Videos.frame(95, 63, 0), Videos.decode(file, 96, 64).get(3)))
                .isLessThan(6);
    }

    @ParameterizedTest
    @EnumSource(names = {"MJPEG", "H264"})
    void aLongRecordingRollsOverWithoutLosingAFrameOrAnotherFile(VideoFormat format) throws Exception {
        Path taken = Files.writeString(folder.resolve("long-2." + format.extension()), "mine");
        Parts parts = new Parts(folder.resolve("long." + format.extension()), 22_000, FileChannel::open);
        int written = 0;
        try (VideoWriter writer = new TimedWriter(parts, format, 10, null)) {
            for (; writer.files().size() < 3; written++) {
                writer.write(Videos.frame(64, 48, written), written * 100L * MILLI);
            }
        }

        int frames = 0;
        for (Path part : parts.opened()) {
            assertThat(Files.size(part)).isLessThanOrEqualTo(22_000);
            Videos.Probe probe = Videos.probe(part);
            assertThat(probe.rate()).isEqualTo("10/1");
            frames += probe.frames();
        }
        assertThat(frames).isEqualTo(written);
        assertThat(taken).hasContent("mine");
    }

    @Test
    void noFrameMakesNoFile() throws IOException {
        VideoWriter.create(folder.resolve("none.avi"), VideoFormat.MJPEG, 15).close();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void refusesSoundInAnMp4AndUnknownNames() {
        assertThatThrownBy(() -> VideoWriter.create(
                        folder.resolve("a.mp4"), VideoFormat.H264, 15, new Sound(new float[9], 8000)))
                .hasMessageContaining("Save it as AVI");
        assertThatThrownBy(() -> VideoFormat.forFile(Path.of("a.mkv"))).hasMessageContaining(".avi or .mp4");
    }
}
