package dev.dualcam.library.clip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Json;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.format.video.Footage;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.format.video.VideoReader;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.Videos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClipRendererTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"QCIF, 176, 144, 25/2, 0.48", "QVGA, 320, 240, 15/2, 0.8"})
    void aCamerasClipPlaysAtItsSensorsRate(StillFormat format, int width, int height, String rate, double seconds)
            throws Exception {
        byte[] codes = new byte[format.storedWidth() * format.storedHeight()];
        Arrays.fill(codes, (byte) 90);
        List<RawFrame> frames =
                Collections.nCopies(6, RawFrame.mosaic(format.storedWidth(), format.storedHeight(), codes));
        Path file = folder.resolve("0003-clip.avi");

        ClipRenderer.render(
                frames, DevelopSettings.DEFAULT, new SensorEvidence(), ClipSettings.DEFAULT, null, file, Progress.NONE);

        assertThat(Videos.probe(file)).isEqualTo(new Videos.Probe("mjpeg", width, height, 6, rate, seconds));
    }

    @Test
    void trimAndRateChooseTheFramesAndTheirPace() throws IOException {
        Path file = folder.resolve("trimmed.avi");

        ClipRenderer.render(tenFrames(), new ClipSettings(3, 2, 3), VideoFormat.UNCOMPRESSED, file, Progress.NONE);

        try (VideoReader reader = VideoReader.open(file)) {
            assertThat(reader.frameCount()).isEqualTo(5);
            assertThat(reader.framesPerSecond()).isEqualTo(3);
            assertThat(reader.frame(0).pixels())
                    .isEqualTo(Videos.frame(64, 48, 2).pixels());
            assertThat(reader.frame(4).pixels())
                    .isEqualTo(Videos.frame(64, 48, 6).pixels());
        }
    }

    @Test
    void aCancelLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("clip.avi"), "old");
        Progress cancelsHalfway = new Progress() {
            private double done;

            @Override
            public void update(double fraction) {
                done = fraction;
            }

            @Override
            public boolean isCancelled() {
                return done >= 0.5;
            }
        };

        assertThatThrownBy(() ->
                        ClipRenderer.render(tenFrames(), ClipSettings.DEFAULT, VideoFormat.MJPEG, file, cancelsHalfway))
                .isInstanceOf(CancelledException.class);

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("clip.avi");
    }

    @Test
    void settingsSurviveJsonAndWildOnesKeepAFrame() throws IOException {
        ClipSettings settings = new ClipSettings(7.5, 1, 2);
        assertThat(ClipSettings.fromJson(settings.toJson())).isEqualTo(settings);
        assertThat(ClipSettings.fromJson(Json.object().path("absent"))).isEqualTo(ClipSettings.DEFAULT);

        ClipSettings wild = ClipSettings.fromJson(
                Json.parseObject("{\"framesPerSecond\": 1e99, \"trimStart\": 4294967296, \"trimEnd\": \"x\"}", "test"));
        assertThat(wild.rateOr(12.5)).isEqualTo(60);
        assertThat(List.of(wild.firstFrame(10), wild.lastFrame(10))).containsExactly(9, 9);
    }

    private static Clip tenFrames() {
        return new Clip(Footage.of(IntStream.range(0, 10).boxed().toList(), i -> Videos.frame(64, 48, i)), 12.5, null);
    }
}
