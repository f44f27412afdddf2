package dev.dualcam.camera.cpia;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.cpia.frame.Ffmpeg;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import dev.dualcam.testing.Videos;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One boot of a real kernel: its driver streams from the emulator, Dualcam borrows the camera, and it streams again. */
class CpiaKernelIT {
    private static final int KERNEL_FRAMES = 30;

    @TempDir
    static Path folder;

    private static Tools.Result guest;

    @BeforeAll
    static void boot() throws Exception {
        Tools.require("v4l2-ctl", "v4l-utils");
        String stream = "v4l2-ctl --set-fmt-video=width=352,height=288 --stream-mmap=32 --stream-count=";
        String script = String.join(
                " && ",
                "v4l2-ctl --info",
                stream + KERNEL_FRAMES + " --stream-to=before.raw",
                Rig.shell(Tools.dualcam("record", "--mode", "qcif", "--seconds", 1, "--to", "borrowed.avi")),
                stream + "2 --stream-to=after.raw",
                "dmesg",
                "! " + Rig.shell(Tools.dualcam("info", "--camera", "parport:/dev/parport0")));
        try (UsbIpServer server = Rig.serve(CpiaEmulator.demo(CpiaModel.WEBCAM).usbDevice())) {
            ProcessBuilder kernel = Rig.withKernel(server.port(), folder, script);
            guest = Tools.run(kernel).assertSucceeded();
        }
    }

    @Test
    void ffmpegAndOurDecoderAgreeOnWhatTheKernelDelivers(@TempDir Path scratch) throws Exception {
        List<byte[]> frames = Ffmpeg.split(Files.readAllBytes(folder.resolve("before.raw")));
        assertThat(guest.out()).containsPattern("Driver name +: cpia1");
        assertThat(frames).hasSize(KERNEL_FRAMES);
        assertThat(Ffmpeg.assertDecodesAlike(frames, scratch))
                .as("compressed frames")
                .isPositive();
    }

    /** QEMU's port has nothing on it, so this goes as far as a real ppdev can: claim, reset and a negotiation. */
    @Test
    void theRealPpdevTakesOurIoctlsAndFindsNoCamera() {
        assertThat(guest.out()).contains("Nothing answers on the parallel port");
    }

    @Test
    void theJarTakesTheCameraFromTheKernelAndGivesItBack() throws Exception {
        assertThat(Videos.probe(folder.resolve("borrowed.avi")).width()).isEqualTo(176);
        assertThat(Ffmpeg.split(Files.readAllBytes(folder.resolve("after.raw"))))
                .hasSize(2);
        assertThat(Pattern.compile("cpia1.* probing 0553:0002")
                        .matcher(guest.out())
                        .results())
                .as("times that the kernel's driver was given the camera")
                .hasSize(2);
    }
}
