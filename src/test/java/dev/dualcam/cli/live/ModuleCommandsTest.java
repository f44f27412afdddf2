package dev.dualcam.cli.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.testing.Cli;
import dev.dualcam.testing.Videos;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The live commands know nothing of the STV0974, and must work with it all the same. */
class ModuleCommandsTest {
    @TempDir
    Path folder;

    @Test
    void snapTakesTheModeAndTheControlsThatAreAskedFor() throws IOException {
        Path file = folder.resolve("bars.png");

        Cli.run(
                        "snap",
                        "--camera",
                        "demo:stv0974",
                        "--to",
                        file,
                        "--mode",
                        "qqvga",
                        "--set",
                        "format=rgb565",
                        "--set",
                        "input=colour bars",
                        "--set",
                        "zoom=4x")
                .assertSucceeded();

        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(160, 120);
        assertThat(List.of(image.getRGB(10, 60), image.getRGB(150, 60)))
                .as("the two middle bars")
                .containsExactly(0xFF00FF00, 0xFFFF00FF);
    }

    @Test
    void recordMakesAVideoThatFfmpegReads() throws Exception {
        Path file = folder.resolve("cat.avi");

        Cli.run("record", "--camera", "demo:stv0974", "--to", file, "--seconds", "0.5")
                .assertSucceeded();

        Videos.Probe video = Videos.probe(file);
        assertThat(List.of(video.width(), video.height())).containsExactly(640, 480);
        assertThat(video.frames()).isPositive();
    }
}
