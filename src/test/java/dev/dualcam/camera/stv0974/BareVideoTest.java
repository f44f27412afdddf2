package dev.dualcam.camera.stv0974;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0974.bus.I2cBus;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0974.Stv0974Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.link.pipe.BytePipe;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A V4L2 bridge strips the timing codes, and delivers only the active pixels. */
class BareVideoTest {
    @TempDir
    Path folder;

    @Test
    void bareFramesOfTheConfiguredSizeAreLivePictures() throws IOException {
        int pixels = 160 * 120;
        Path video = Files.write(
                folder.resolve("video"), HexFormat.of().parseHex("00F8".repeat(pixels) + "1F00".repeat(pixels)));
        Stv0974Emulator emulator = new Stv0974Emulator(Scenes.testCard(), Waiting.NONE);
        try (Camera camera = Stv0974Camera.open(new I2cBus(emulator.i2c(), () -> BytePipe.open(video), Trace.NONE))) {
            WiredModule.set(camera, "format=RGB565");
            try (LiveStream stream = WiredModule.start(camera, "qqvga")) {
                assertThat(((Picture) stream.next()).pixels()).hasSize(pixels).containsOnly(0xFFFF0000);
                assertThat(((Picture) stream.next()).pixels()).containsOnly(0xFF0000FF);
            }
        }
    }
}
