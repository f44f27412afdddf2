package dev.dualcam.service.download;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.Progress;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OversizedRollTest {
    @TempDir
    Path folder;

    /** Saves one picture into the library, and prints what it is told. */
    public static void main(String[] args) throws IOException {
        try (Camera camera = Wire.USB.open(Wire.holding(Entries.pictures(StillFormat.QCIF, 1, 1)))) {
            new Downloader(new Library(Path.of(args[0])))
                    .download(camera, Quick.EVERYTHING, Progress.NONE)
                    .notices()
                    .forEach(System.out::println);
        }
    }

    @Test
    void aManifestThatWouldFillTheHeapIsRefusedByNameAndStopsNoDownload() throws Exception {
        Map<String, String> bulk = Map.of(
                "Empty", "\"entries\":[" + "{},".repeat(330_000) + "{}]",
                "Numbers", "\"entries\":[],\"mine\":[" + "0.5,".repeat(3_000_000) + "0]",
                "Deep", "\"entries\":[],\"mine\":" + "[".repeat(500_000) + "]".repeat(500_000),
                "Long", "\"entries\":[],\"title\":\"" + "猫".repeat(5_000_000) + "\"");
        for (Map.Entry<String, String> roll : bulk.entrySet()) {
            Files.writeString(
                    Files.createDirectory(folder.resolve(roll.getKey())).resolve(Roll.MANIFEST),
                    "{\"version\":1," + roll.getValue() + "}");
        }

        Process download = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(download.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(download.waitFor()).as(said).isZero();
        assertThat(said).contains(bulk.keySet()).hasSizeLessThan(10_000);
        assertThat(Entries.names(folder)).anyMatch(name -> name.endsWith("/0001.jpg"));
    }
}
