package dev.dualcam.emulator.stv0680;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.media.Entry;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.WireOrder;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Software that we did not write judges the emulator. */
class OtherDriversIT {
    private static final int STREAMED_FRAMES = 5;
    /** The test card's bars from left to right, by the colours that are lit in each. */
    private static final List<String> BARS = List.of("RGB", "RG", "GB", "G", "RB", "R", "B", "");

    @TempDir
    Path folder;

    @Test
    void sanesPictureHasItsColoursInTheRightPlaces() throws Exception {
        Tools.require("scanimage", "sane-utils");
        Files.writeString(folder.resolve("dll.conf"), "stv680\n");
        Files.writeString(folder.resolve("stv680.conf"), "usb 0x0553 0x0202\n");
        Path scan = folder.resolve("scan.png");

        // SANE has no colour matrix, so only filters that do not overlap leave its bars pure.
        Stv0680Spec spec = Stv0680Spec.cif().withSensor(SensorTraits.typical(1).with(SensorTraits.Optics.IDEAL));
        try (UsbIpServer server = Rig.serve(new Stv0680Emulator(spec).usb())) {
            ProcessBuilder sane =
                    Rig.withUsb(server.port(), "scanimage", "--buffer-size=1024", "--format=png", "-o", scan);
            sane.environment().put("SANE_CONFIG_DIR", folder.toString());
            Tools.run(sane).assertSucceeded();
        }
        BufferedImage picture = ImageIO.read(scan.toFile());
        assertThat(barsIn(picture.getWidth(), x -> picture.getRGB(x, picture.getHeight() / 3)))
                .isEqualTo(BARS);
    }

    /** One boot serves both checks, as booting takes most of the time. Streaming comes last, because it erases. */
    @Test
    void underLinuxDualcamBorrowsTheCameraFromGspcaWhichThenStreams() throws Exception {
        Tools.require("v4l2-ctl", "v4l-utils");
        Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif().withPacing(true)).takePictures(2);
        List<Entry> entries = camera.entries();
        List<String> download = Tools.dualcam("download", "--to", "library", "--look", "none");
        String script = """
                set -e
                driver() { basename "$(readlink /sys/bus/usb/devices/1-1:1.0/driver)"; }
                driver >before
                %s
                driver >after
                v4l2-ctl -d /dev/video0 --stream-mmap --stream-count=%d --stream-to=frames.raw
                """.formatted(Rig.shell(download), STREAMED_FRAMES);

        try (UsbIpServer server = Rig.serve(camera.usb())) {
            Tools.run(Rig.withKernel(server.port(), folder, script)).assertSucceeded();
        }
        assertThat(folder.resolve("before")).hasContent("stv0680");
        Downloads.assertSaved(folder.resolve("library"), entries);
        assertThat(folder.resolve("after")).hasContent("stv0680");

        byte[] frames = Files.readAllBytes(folder.resolve("frames.raw"));
        assertThat(frames.length).isEqualTo(STREAMED_FRAMES * 103_952);
        RawFrame last = WireOrder.unshuffle(
                Arrays.copyOfRange(frames, frames.length - 103_952, frames.length), 356, 292, false);
        assertThat(barsIn(
                        356, x -> Picture.pack(last.code(x | 1, 100), last.code(x & ~1, 100), last.code(x & ~1, 101))))
                .isEqualTo(BARS);
        assertThat(camera.entries()).as("streaming erases").isEmpty();
    }

    /** Names the colours in the middle of each bar that are nearer to the white bar's level than to the black's. */
    private static List<String> barsIn(int width, IntUnaryOperator pixelAt) {
        int[] pixels = IntStream.range(0, BARS.size())
                .map(bar -> pixelAt.applyAsInt((2 * bar + 1) * width / (2 * BARS.size())))
                .toArray();
        return Arrays.stream(pixels)
                .mapToObj(pixel -> lit("R", Picture::red, pixel, pixels)
                        + lit("G", Picture::green, pixel, pixels)
                        + lit("B", Picture::blue, pixel, pixels))
                .toList();
    }

    private static String lit(String name, IntUnaryOperator channel, int pixel, int[] bars) {
        int white = channel.applyAsInt(bars[0]);
        int black = channel.applyAsInt(bars[bars.length - 1]);
        return 2 * channel.applyAsInt(pixel) > white + black ? name : "";
    }
}
