package dev.dualcam.camera.cpia;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.emulator.usb.UsbDevice;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.link.usb.IsochronousStream;
import dev.dualcam.media.Picture;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import dev.dualcam.testing.Videos;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar, through real libusb. */
class CpiaUsbIT {
    private static final Scene GRADIENT = (seconds, width, height) -> Likeness.gradient(width, height);

    @TempDir
    Path folder;

    /** The first has interface 0, and the second interface 1. */
    @ParameterizedTest
    @ValueSource(strings = {"cpia", "cpia-qx3"})
    void recordsWhatTheCameraSeesOnEitherInterface(String model) throws Exception {
        CpiaEmulator emulator = new CpiaEmulator(CpiaModel.named(model).orElseThrow(), GRADIENT);
        Path video = folder.resolve("video.avi");
        run(emulator.usbDevice(), "record", "--seconds", 1, "--to", video).assertSucceeded();
        assertThat(Videos.probe(video).width()).isEqualTo(352);
        Picture scene = Likeness.gradient(352, 288);
        assertThat(Videos.decode(video, 352, 288))
                .isNotEmpty()
                .allSatisfy(frame ->
                        assertThat(Likeness.meanError(frame, scene, 0, 0)).isLessThan(3));
        assertThat(emulator.isInHighPower()).isFalse();
        assertThat(emulator.isUpperLampLit()).isFalse();
    }

    @Test
    void snapsThroughABusyBusThatLosesPackets() throws Exception {
        Bench bench = new Bench(CpiaModel.EARLY, GRADIENT);
        bench.widestGranted = 2;
        AtomicInteger packets = new AtomicInteger();
        bench.harm = size -> size > 0 && packets.incrementAndGet() == 20 ? IsochronousStream.LOST : Bench.INTACT;
        Path picture = folder.resolve("picture.png");
        run(bench, "snap", "--mode", "qcif", "--to", picture).assertSucceeded();
        assertThat(Likeness.meanError(ImageDecoder.read(picture), Likeness.gradient(176, 144), 0, 0))
                .isLessThan(2);
        assertThat(packets).hasValueGreaterThan(20);
    }

    @Test
    void aCablePulledMidStreamIsReportedAndTheRecordingKept() throws Exception {
        Bench bench = new Bench(CpiaModel.WEBCAM, GRADIENT);
        bench.tap = (packet, size) -> {
            if (bench.nanos() > TimeUnit.SECONDS.toNanos(1)) {
                bench.cable().unplug();
            }
        };
        Path video = folder.resolve("video.avi");
        Tools.Result result = run(bench, "record", "--seconds", 200, "--to", video);
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).contains("unplugged");
        assertThat(Videos.probe(video).frames()).isPositive();
    }

    private static Tools.Result run(UsbDevice device, Object... arguments) throws Exception {
        try (UsbIpServer server = Rig.serve(device)) {
            return Tools.run(Rig.withUsb(server.port(), Tools.dualcam(arguments)));
        }
    }
}
