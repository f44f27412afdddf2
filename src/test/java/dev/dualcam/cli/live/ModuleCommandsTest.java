package dev.dualcam.cli.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import dev.dualcam.testing.Cli;
import dev.dualcam.testing.Tools;
import dev.dualcam.testing.Videos;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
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
    void aBurstIsOneCaptureOfSeveralFrames() throws IOException {
        Path trace = folder.resolve("trace.txt");

        Cli.run("snap", "--camera", "demo:stv0974", "--to", folder.resolve("a.png"), "--burst", 3, "--trace", trace)
                .assertSucceeded();

        assertThat(List.of("a-001.png", "a-002.png", "a-003.png"))
                .allSatisfy(name -> assertThat(
                                ImageIO.read(folder.resolve(name).toFile()).getWidth())
                        .isEqualTo(640));
        String request =
                "write %04X: %02X".formatted(SystemRegisters.MODE.register().index(), ChipMode.CAPTURE.code());
        assertThat(Files.readString(trace)).contains("write A103: 03").containsOnlyOnce(request);
    }

    @Test
    void bareFramesFromFfmpegAreDecodedAtAGivenSize() throws Exception {
        Tools.require("ffmpeg", "ffmpeg");
        Path bare = folder.resolve("bare.yuv");
        Tools.run(
                        "ffmpeg",
                        "-v",
                        "error",
                        "-f",
                        "lavfi",
                        "-i",
                        "color=red:s=160x120:r=5:d=1",
                        "-pix_fmt",
                        "uyvy422",
                        bare)
                .assertSucceeded();

        assertThat(Cli.run("decode", "bt656", bare, "--to", folder).err()).contains("give --size");
        assertThat(Cli.run("decode", "bt656", bare, "--to", folder, "--size", "161x120")
                        .exitCode())
                .isEqualTo(2);
        assertThat(Cli.run("decode", "bt656", bare, "--to", folder, "--size", "160x120", "--format", "png")
                        .assertSucceeded()
                        .out())
                .startsWith("5 frames of 160x120");
        assertThat(ImageIO.read(folder.resolve("bare-000005.png").toFile()).getRGB(159, 119) & 0xFCFCFC)
                .isEqualTo(0xFC0000);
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
