package dev.dualcam.format.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.testing.Tools;
import dev.dualcam.testing.Videos;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CutShortTest {
    private static final long FRAME_NANOS = 100_000_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aCrashLeavesAFileThatRepairMakesWhole(VideoFormat format) throws Exception {
        byte[] atCrash = unfinished(folder, format);
        Path file = Files.write(
                folder.resolve("crashed." + format.extension()), Arrays.copyOf(atCrash, atCrash.length - 9));

        assertThat(VideoRepair.repair(file)).containsExactly(file);

        assertThat(Videos.probe(file)).extracting("frames", "rate", "seconds").containsExactly(29, "10/1", 2.9);
        assertThat(VideoRepair.repair(file)).isEmpty();
    }

    @Test
    void anAviPlaysEvenBeforeItIsRepaired() throws Exception {
        Path file = Files.write(folder.resolve("crashed.avi"), unfinished(folder, VideoFormat.MJPEG));

        JsonNode stream = Videos.stream(file, "v");

        assertThat(stream.path("nb_read_frames").asInt()).isEqualTo(30);
        assertThat(stream.path("avg_frame_rate").asText()).isEqualTo("10/1");
    }

    @Test
    void zerosLeftByAPowerCutAreNotTakenForFrames() throws IOException {
        byte[] atCrash = unfinished(folder, VideoFormat.MJPEG);
        Path file = Files.write(folder.resolve("cut.avi"), Arrays.copyOf(atCrash, atCrash.length + 5000));

        VideoRepair.repair(file);

        assertThat(Files.size(file)).isEqualTo(atCrash.length + 8 + 30 * 16);
    }

    @ParameterizedTest
    @EnumSource
    void aFullDiskLeavesAPlayableFileAndSaysSo(VideoFormat format) throws Exception {
        Path file = folder.resolve("full." + format.extension());
        Parts parts = new Parts(
                file, Long.MAX_VALUE, (path, options) -> new SmallDisk(FileChannel.open(path, options), 30_000));
        int written = 0;
        try (VideoWriter writer = new TimedWriter(parts, format, 10, null)) {
            for (; written < 1000; written++) {
                writer.write(Videos.frame(48, 32, written), written * FRAME_NANOS);
            }
        } catch (IOException full) {
            assertThat(Failures.describe(full)).contains("disk is full", file.toString());
        }

        assertThat(written).isLessThan(1000);
        assertThat(Videos.probe(file).frames()).isBetween(written * 3 / 4, written);
    }

    @Test
    void otherPeoplesFilesAreNeitherReadNorTouched() throws Exception {
        Tools.require("ffmpeg", "ffmpeg");
        Path file = folder.resolve("theirs.avi");
        Tools.run("ffmpeg", "-f", "lavfi", "-i", "testsrc=d=0.2:s=32x32", "-c:v", "mjpeg", file)
                .assertSucceeded();
        byte[] before = Files.readAllBytes(file);

        assertThat(VideoRepair.repair(file)).isEmpty();
        assertThat(file).hasBinaryContent(before);
        assertThatThrownBy(() -> VideoReader.open(file)).hasMessageContaining("not a video that Dualcam made");
    }

    @Test
    void anMp4FromANewerVersionIsRefusedByName() throws IOException {
        byte[] bytes = unfinished(folder, VideoFormat.H264);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("Dualcam") + 7]++;
        Path file = Files.write(folder.resolve("newer.mp4"), bytes);

        assertThatThrownBy(() -> VideoReader.open(file)).hasMessageContaining("newer Dualcam");
    }

    @ParameterizedTest
    @EnumSource
    void damageGivesAPictureOrAClearRefusal(VideoFormat format) throws IOException {
        byte[] whole = unfinished(folder, format);
        Random random = new Random(5);
        int refused = 0;
        for (int round = 0; round < 100; round++) {
            byte[] bytes = Arrays.copyOf(whole, random.nextInt(3000) + 1);
            for (int flips = 0; flips < 3; flips++) {
                bytes[random.nextInt(Math.min(bytes.length, 600))] = (byte) random.nextInt();
            }
            try (VideoReader reader = VideoReader.open(Files.write(folder.resolve("damaged"), bytes))) {
                assertThat(reader.frame(reader.frameCount() - 1).width()).isPositive();
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining("damaged");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 99);
    }

    /** The bytes on disk after 30 frames, as if the process died there. */
    private static byte[] unfinished(Path folder, VideoFormat format) throws IOException {
        Path file = folder.resolve("whole." + format.extension());
        try (VideoWriter writer = VideoWriter.create(file, format, 15)) {
            for (int i = 0; i < 30; i++) {
                writer.write(Videos.frame(16, 16, i), i * FRAME_NANOS);
            }
            return Files.readAllBytes(file);
        }
    }

    private record SmallDisk(FileChannel file, long capacity) implements SeekableByteChannel {
        @Override
        public int write(ByteBuffer bytes) throws IOException {
            int room = (int) Math.min(bytes.remaining(), capacity - file.position());
            if (room <= 0) {
                throw new IOException("No space left on device");
            }
            int count = file.write(bytes.slice(bytes.position(), room));
            bytes.position(bytes.position() + count);
            return count;
        }

        @Override
        public int read(ByteBuffer into) throws IOException {
            return file.read(into);
        }

        @Override
        public long position() throws IOException {
            return file.position();
        }

        @Override
        public SeekableByteChannel position(long position) throws IOException {
            return file.position(position);
        }

        @Override
        public long size() throws IOException {
            return file.size();
        }

        @Override
        public SeekableByteChannel truncate(long size) throws IOException {
            return file.truncate(size);
        }

        @Override
        public boolean isOpen() {
            return file.isOpen();
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
