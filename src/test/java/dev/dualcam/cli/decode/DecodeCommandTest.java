package dev.dualcam.cli.decode;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.camera.stv0974.stream.Bt656Streams;
import dev.dualcam.camera.stv0974.stream.Bt656Streams.Style;
import dev.dualcam.camera.stv0974.stream.JpegStreams;
import dev.dualcam.common.Json;
import dev.dualcam.testing.Cli;
import dev.dualcam.testing.Tools;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeCommandTest {
    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void nameTheOutput() {
        out = folder.resolve("new/frames");
    }

    @Test
    void bt656FramesBecomeNumberedFilesWithTheirExactPixels() throws IOException {
        byte[] red = HexFormat.of().parseHex("00F8".repeat(16 * 8));
        byte[] bytes =
                new Bt656Streams(Style.EAV_FIRST, 4).add(2, 32, 8).add(red, 8).bytes();
        Path capture = Files.write(folder.resolve("100% bus.v1.bin"), Arrays.copyOfRange(bytes, 200, bytes.length));

        Tools.Result result =
                Cli.run("decode", "bt656", capture, "--to", out, "--format", "png", "--pixels", "RGB565le");

        assertThat(result.assertSucceeded().out())
                .startsWith("2 frames of 16x8: ")
                .contains("Left out 1 frame");
        assertThat(names()).containsExactly("100% bus.v1-000001.png", "100% bus.v1-000002.png");
        BufferedImage image = ImageIO.read(out.resolve(names().get(1)).toFile());
        assertThat(image.getRGB(0, 0, 16, 8, null, 0, 16)).containsOnly(0xFFFF0000);
    }

    @Test
    void jpegsAreKeptByteForByteAndASecondRunOverwritesNothing() throws IOException {
        byte[] first = JpegStreams.withThumbnail(JpegStreams.jpeg(32, 16, 1));
        byte[] second = JpegStreams.jpeg(32, 16, 2);
        Path capture = Files.write(
                folder.resolve("bus"), JpegStreams.joined(first, new byte[9], second, Arrays.copyOf(first, 900)));

        JsonNode report = Json.parseObject(
                Cli.run("decode", "jpeg", capture, "--to", out, "--json")
                        .assertSucceeded()
                        .out(),
                "report");
        Cli.run("decode", "jpeg", capture, "--to", out).assertSucceeded();

        assertThat(report.path("frames").asInt()).isEqualTo(2);
        assertThat(report.path("lostFrames").asInt()).isOne();
        assertThat(Path.of(report.path("firstFile").asText())).hasBinaryContent(first);
        assertThat(Path.of(report.path("lastFile").asText())).hasBinaryContent(second);
        assertThat(names()).containsExactly("bus-000001.jpg", "bus-000002.jpg", "bus_2-000001.jpg", "bus_2-000002.jpg");
    }

    @Test
    void aPictureFormatMayBeNamedByItsExtension() throws IOException {
        Path capture = Files.write(folder.resolve("bus"), JpegStreams.jpeg(32, 16, 1));

        Cli.run("decode", "jpeg", capture, "--to", out, "--format", "JPG").assertSucceeded();
        Tools.Result wrong = Cli.run("decode", "jpeg", capture, "--to", out, "--format", "gif");

        assertThat(names()).containsExactly("bus-000001.jpg");
        assertThat(wrong.exitCode()).isEqualTo(2);
        assertThat(wrong.err()).contains("none of jpeg, png, tiff, dng, avi, mp4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"avi", "mp4"})
    void aVideoHasEveryFrameAtTheRateAskedFor(String format) throws Exception {
        Tools.require("ffprobe", "ffmpeg");
        Path capture = Files.write(
                folder.resolve("bus.bin"),
                new Bt656Streams(Style.LAST_EAV, 4).add(6, 128, 48).bytes());

        Cli.run("decode", "bt656", capture, "--to", out, "--format", format, "--fps", "12")
                .assertSucceeded();

        assertThat(Tools.run(
                                "ffprobe",
                                "-v",
                                "error",
                                "-count_frames",
                                "-of",
                                "csv=p=0",
                                "-show_entries",
                                "stream=width,height,avg_frame_rate,nb_read_frames",
                                out.resolve("bus." + format))
                        .assertSucceeded()
                        .out())
                .isEqualToIgnoringNewLines("64,48,12/1,6");
    }

    @ParameterizedTest
    @CsvSource({
        "bt656, 0, --json, 1, is empty",
        "bt656, 5000, --format=avi, 1, timing codes FF 00 00 XY",
        "jpeg, 5000, --json, 1, holds no whole frame",
        "bt656, 1, --pixels=rgb888, 2, is not a pixel format",
        "bt656, 1, --format=dng, 2, already coloured",
        "jpeg, 1, --fps=NaN, 2, is not a number",
        "jpeg, 1, --fps=-1, 2, --fps takes",
    })
    void aRefusalNamesItsCauseAndWritesNoFile(String kind, int bytes, String option, int exitCode, String reason)
            throws IOException {
        Path capture = Files.write(folder.resolve("bus.bin"), new byte[bytes]);

        Tools.Result result = Cli.run("decode", kind, capture, "--to", out, option);

        assertThat(result.exitCode()).isEqualTo(exitCode);
        assertThat(result.err()).contains(reason);
        assertThat(Files.exists(out) ? names() : List.of()).isEmpty();
    }

    @Test
    void aMissingCaptureAndAFileInPlaceOfTheFolderAreExplained() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        assertThat(Cli.run("decode", "jpeg", folder.resolve("absent"), "--to", out)
                        .err())
                .startsWith("Cannot find");
        assertThat(Cli.run("decode", "jpeg", file, "--to", file).err()).contains("a folder is needed");
        assertThat(Cli.run("decode").exitCode()).isEqualTo(2);
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(out)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
