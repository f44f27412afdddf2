package dev.dualcam.benchmark;

import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Threads;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/** What the watcher takes while it waits, through libusb, after it has saved a camera. Argument: the seconds (180). */
public final class WatchBenchmark {
    private WatchBenchmark() {}

    public static void main(String[] args) throws Exception {
        Duration idle = Duration.ofSeconds(args.length > 0 ? Integer.parseInt(args[0]) : 180);
        Path library = Files.createTempDirectory("dualcam-watch");
        try (UsbIpServer server = Rig.serve(
                new Stv0680Emulator(Stv0680Spec.cif()).takePictures(10).usb())) {
            Process rig = Rig.withUsb(server.port(), Tools.dualcamAsShipped(), "watch", "--to", library)
                    .start();
            try {
                System.out.println(rig.inputReader(StandardCharsets.UTF_8).readLine());
                ProcessHandle watcher = rig.children().findFirst().orElseThrow();
                Threads.pause(Duration.ofSeconds(5));
                Duration before = watcher.info().totalCpuDuration().orElseThrow();
                Threads.pause(idle);
                Duration used = watcher.info().totalCpuDuration().orElseThrow().minus(before);
                System.out.printf(Locale.ROOT, "%.2f%% of a core%n", 100.0 * used.toNanos() / idle.toNanos());
                Files.readAllLines(Path.of("/proc", Long.toString(watcher.pid()), "status")).stream()
                        .filter(line -> line.matches("Vm(RSS|HWM):.*"))
                        .forEach(System.out::println);
            } finally {
                Tools.kill(rig);
                PatientFiles.deleteTree(library);
            }
        }
    }
}
