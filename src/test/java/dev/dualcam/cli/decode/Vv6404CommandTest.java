package dev.dualcam.cli.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.cpia.sensor.SensorBus;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.testing.Cli;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Vv6404CommandTest {
    @TempDir
    Path folder;

    @Test
    void eachFieldBecomesADevelopedPictureWithoutItsBorder() throws IOException {
        Path capture = capture(SensorBus.field(flat(200, 100, 40), false) + SensorBus.field(flat(40, 100, 200), true));
        Tools.Result result =
                Cli.run("decode", "vv6404", capture, "--to", folder).assertSucceeded();
        assertThat(result.out()).startsWith("2 frames of 356x292");
        Picture second = ImageDecoder.read(folder.resolve("bus-000002.jpg"));
        assertThat(List.of(second.width(), second.height())).containsExactly(352, 288);
    }

    @Test
    void withNoLookThePicturesHoldTheSensorsOwnCodes() throws IOException {
        Path capture = capture(SensorBus.field(flat(200, 100, 40), false));
        Cli.run("decode", "vv6404", capture, "--to", folder, "--format", "png", "--look", "none")
                .assertSucceeded();
        Picture picture = ImageDecoder.read(folder.resolve("bus-000001.png"));
        assertThat(picture.width()).isEqualTo(356);
        assertThat(Arrays.stream(picture.pixels()).distinct()).containsExactly(Picture.pack(200, 100, 40));
    }

    @Test
    void anotherKindOfFileIsRefusedWithWhatWasExpected() throws IOException {
        Tools.Result result = Cli.run("decode", "vv6404", capture("1234".repeat(500)), "--to", folder);
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).contains("holds no whole frame", "FF FF 00");
    }

    private Path capture(String nibbles) throws IOException {
        return Files.write(folder.resolve("bus.bin"), SensorBus.packed(nibbles));
    }

    private static RawFrame flat(int red, int green, int blue) {
        int[][] cell = {{green, red}, {blue, green}};
        byte[] codes = new byte[356 * 292];
        for (int at = 0; at < codes.length; at++) {
            codes[at] = (byte) cell[at / 356 % 2][at % 2];
        }
        return RawFrame.mosaic(356, 292, codes);
    }
}
