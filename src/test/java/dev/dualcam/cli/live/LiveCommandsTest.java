package dev.dualcam.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Json;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.media.Picture;
import dev.dualcam.testing.Cli;
import dev.dualcam.testing.Tools;
import dev.dualcam.testing.Videos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"demo, new/a.jpg, 352", "demo:cpia, b.PNG, 352", "demo:stv0974, c.tiff, 640"})
    void snapWorksWithEveryChip(String camera, String name, int width) throws IOException {
        Path file = folder.resolve(name);

        Cli.run("snap", "--camera", camera, "--to", file).assertSucceeded();

        Picture picture = ImageDecoder.read(file);
        assertThat(picture.width()).isEqualTo(width);
        assertThat(Videos.difference(picture, Picture.black(width, picture.height())))
                .isGreaterThan(40);
    }

    @ParameterizedTest
    @CsvSource({"demo, a.avi, preview, mjpeg", "demo:cpia, b.mp4, cif, h264", "demo:stv0974, c.avi, , mjpeg"})
    void recordWorksWithEveryChipAndLastsAsLongAsAsked(String camera, String name, String mode, String codec)
            throws Exception {
        Path file = folder.resolve(name);

        Tools.Result result = Cli.run("record", "--camera", camera, "--to", file, "--seconds", 0.7, "--json")
                .assertSucceeded();

        JsonNode report = Json.parseObject(result.out(), "report");
        Videos.Probe probe = Videos.probe(file);
        assertThat(report.path("mode").asText()).startsWith(mode == null ? "" : mode);
        assertThat(probe.codec()).isEqualTo(codec);
        assertThat(probe.frames()).isGreaterThanOrEqualTo(report.path("frames").asInt());
        assertThat(probe.seconds()).isCloseTo(0.7, within(0.041));
    }

    @Test
    void anErasingModeNeedsEraseAndSnapNeverTakesOne() {
        Tools.Result record =
                Cli.run("record", "--camera", "demo", "--mode", "cif", "--seconds", 1, "--to", folder.resolve("a.avi"));
        Tools.Result serve = Cli.run("serve", "--camera", "demo", "--mode", "qcif", "--port", 0);
        Tools.Result snap = Cli.run("snap", "--camera", "demo", "--mode", "cif", "--to", folder.resolve("a.jpg"));

        assertThat(List.of(record, serve, snap)).allSatisfy(result -> {
            assertThat(result.exitCode()).isEqualTo(1);
            assertThat(result.err()).contains("empties the camera");
        });
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "record --to a.mkv --seconds 1|2|.avi or .mp4",
                "record --to a.avi --seconds 0|2|--seconds",
                "record --to a.avi --seconds NaN|2|--seconds",
                "record --to a.mp4 --seconds 1 --uncompressed|2|--uncompressed",
                "snap --to a.gif|2|.jpg",
                "snap --to a.jpg --set gain|2|CONTROL=VALUE",
                "snap --to a.jpg --mode hd|1|preview, cif, qcif",
                "serve --port 70000|2|--port",
                "serve --token abc|2|--token"
            })
    void aWrongCallSaysWhatWouldDo(String call, int exitCode, String help) {
        List<String> words = Pattern.compile(" ")
                .splitAsStream(call + " --camera demo")
                .map(word -> word.startsWith("a.") ? folder.resolve(word).toString() : word)
                .toList();

        Tools.Result result = Cli.run(words);

        assertThat(result.exitCode()).isEqualTo(exitCode);
        assertThat(result.err()).contains(help);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileThatCannotBeWrittenIsFoundOutBeforeAnythingIsErased() throws IOException {
        Path inTheWay = Files.writeString(folder.resolve("file"), "");

        Tools.Result result = Cli.run(
                "record",
                "--camera",
                "demo",
                "--erase",
                "--library",
                folder.resolve("library"),
                "--seconds",
                1,
                "--to",
                inTheWay.resolve("a.avi"));

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).contains("Cannot write");
        assertThat(folder.resolve("library")).doesNotExist();
    }
}
