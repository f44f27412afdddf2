package dev.dualcam.benchmark;

import dev.dualcam.emulator.stv0680.DemoCameras;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.link.usb.UsbRequest;
import dev.dualcam.media.EntryHeader;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;

/** How true the emulator's pacing is, and what it costs: both bear on every figure measured against it. */
public final class EmulatorBenchmark {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final UsbRequest UPLOAD_FIRST = new UsbRequest(UsbRequest.VENDOR_IN, 0x83, 0, 0);
    private static final int BULK_IN = 0x82;

    private EmulatorBenchmark() {}

    public static void main(String[] args) throws Exception {
        for (String model : DemoCameras.MODELS) {
            Stv0680Emulator camera = DemoCameras.create(model);
            byte[] picture = new byte[camera.spec().fullFormat().sizeBytes()];
            try (UsbLink link = camera.usbLink()) {
                link.claim(0);
                link.selectSetting(0, 1);
                report(model + ": a paced upload", 15, () -> {
                    link.controlIn(UPLOAD_FIRST, EntryHeader.LENGTH, PATIENCE);
                    return link.bulkIn(BULK_IN, picture, 0, picture.length, PATIENCE);
                });
            }
            report(model + ": taking a picture", 101, () -> {
                camera.body().clear();
                return camera.body().takePicture();
            });
        }
        report("making a camera and a link", 10_001, () -> new Stv0680Emulator(Stv0680Spec.cif()).usbLink());
    }

    private static void report(String what, int runs, Callable<?> work) throws Exception {
        long[] nanos = new long[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            work.call();
            nanos[run] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        System.out.printf(Locale.ROOT, "%s: median %.3f ms of %d%n", what, nanos[runs / 2] / 1e6, runs);
    }
}
