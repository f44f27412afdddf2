package dev.dualcam.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;

/**
 * Times a whole process as it downloads and develops 80 CIF pictures, at 0.15 s each, through real libusb and in a
 * 256 MB heap. Each run follows one of a C program that only reads the bytes, which shows what the link and the rig cost.
 */
public final class DownloadBenchmark {

    static final int PICTURES = 80;
    static final double WIRE_SECONDS = PICTURES * 0.15;

    private static final int RUNS = Integer.getInteger("runs", 5);

    private record Timed(double seconds, String out) {}

    private DownloadBenchmark() {}

    /** The arguments, if any, are an installed launcher to time in place of the jar. */
    public static void main(String[] arguments) throws Exception {
        List<String> program = arguments.length == 0 ? Tools.dualcamAsShipped() : List.of(arguments);
        List<Entry> entries = pictures();
        Path scratch = Files.createTempDirectory("download");
        try {
            Path bareClient = scratch.resolve("bare-client");
            Tools.require("cc", "gcc, with libusb-1.0-0-dev");
            Tools.run("cc", "-O2", "-o", bareClient, Path.of("src", "test", "c", "bare-client.c"), "-lusb-1.0")
                    .assertSucceeded();
            // Not counted: the emulator's own code is still being compiled.
            time(entries, bareClient);
            double[] ratios = new double[RUNS];
            for (int run = 0; run < RUNS; run++) {
                Path library = scratch.resolve("library " + run);
                Timed bare = time(entries, bareClient);
                Timed dualcam = time(entries, program, "download", "--to", library);
                assertThat(Integer.parseInt(bare.out().strip())).isEqualTo(PICTURES * StillFormat.CIF.sizeBytes());
                assertThat(Entries.hashesOnDisk(library)).isEqualTo(Entries.hashes(entries));
                assertThat(Entries.names(library))
                        .filteredOn(name -> name.endsWith(".jpg"))
                        .hasSize(PICTURES);
                ratios[run] = dualcam.seconds() / bare.seconds();
                System.out.printf(
                        Locale.ROOT,
                        "Bare client %.2f s, Dualcam %.2f s: %.3f times as long%n",
                        bare.seconds(),
                        dualcam.seconds(),
                        ratios[run]);
            }
            Arrays.sort(ratios);
            System.out.printf(Locale.ROOT, "Median of %d: %.3f%n", RUNS, ratios[RUNS / 2]);
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    static List<Entry> pictures() {
        return new Stv0680Emulator(Stv0680Spec.cif().withScene(Scenes.demo()))
                .takePictures(PICTURES)
                .entries();
    }

    static Stv0680Emulator paced(List<Entry> entries) {
        return new Stv0680Emulator(Stv0680Spec.cif().withPacing(true)).load(entries);
    }

    /** Timed by a shell inside the rig, whose own start is no part of a download. */
    private static Timed time(List<Entry> entries, Object... command) throws Exception {
        try (UsbIpServer server = Rig.serve(paced(entries).usb())) {
            ProcessBuilder process = Rig.withUsb(
                    server.port(), "bash", "-c", "TIMEFORMAT=%R; time \"$@\"", "time", Tools.words(command));
            process.environment().put("JAVA_TOOL_OPTIONS", "-Xmx256m");
            process.environment().put("LC_NUMERIC", "C");
            Tools.Result result = Tools.run(process).assertSucceeded();
            List<String> lines = result.err().lines().toList();
            return new Timed(Double.parseDouble(lines.get(lines.size() - 1)), result.out());
        }
    }
}
