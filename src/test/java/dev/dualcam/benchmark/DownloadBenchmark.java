package dev.dualcam.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.media.Entry;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times the whole process as it downloads 80 CIF pictures through real libusb, at 0.15 s each, in a 256 MB heap. */
public final class DownloadBenchmark {
    private static final int PICTURES = 80;
    private static final double WIRE_SECONDS = PICTURES * 0.15;

    private DownloadBenchmark() {}

    /** The argument, if any, is an installed launcher to time in place of the jar. */
    public static void main(String[] arguments) throws Exception {
        List<Entry> entries = new Stv0680Emulator(Stv0680Spec.cif().withScene(Scenes.demo()))
                .takePictures(PICTURES)
                .entries();
        for (int run = 0; run < 3; run++) {
            Path library = Files.createTempDirectory("download");
            List<String> command = arguments.length == 0 ? Tools.dualcam() : new ArrayList<>(List.of(arguments[0]));
            command.addAll(List.of("download", "--to", library.toString()));
            try (UsbIpServer server =
                    Rig.serve(new Stv0680Emulator(Stv0680Spec.cif().withPacing(true))
                            .load(entries)
                            .usb())) {
                // Timed inside the rig, whose own start is no part of a download.
                ProcessBuilder timed =
                        Rig.withUsb(server.port(), "bash", "-c", "TIMEFORMAT=%R; time \"$@\"", "time", command);
                timed.environment().put("JAVA_TOOL_OPTIONS", "-Xmx256m");
                List<String> lines =
                        Tools.run(timed).assertSucceeded().err().lines().toList();
                assertThat(Entries.hashesOnDisk(library)).isEqualTo(Entries.hashes(entries));
                double seconds = Double.parseDouble(lines.get(lines.size() - 1));
                System.out.printf(Locale.ROOT, "%.2f s, %.3f times the wire time%n", seconds, seconds / WIRE_SECONDS);
            } finally {
                Tools.run("rm", "-r", library);
            }
        }
    }
}
