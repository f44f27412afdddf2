package dev.dualcam.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.media.Entry;
import dev.dualcam.service.download.DownloadRequest;
import dev.dualcam.service.download.Downloader;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Times a whole process as it downloads and develops 80 CIF pictures, at 0.15 s each, in a 256 MB heap: through real
 * libusb, and then with the emulator inside the process, which shows what the rig itself costs.
 */
public final class DownloadBenchmark {
    private static final int PICTURES = 80;
    private static final int RUNS = 3;
    private static final double WIRE_SECONDS = PICTURES * 0.15;

    private DownloadBenchmark() {}

    /** The argument, if any, is an installed launcher to time in place of the jar. */
    public static void main(String[] arguments) throws Exception {
        List<Entry> entries = new Stv0680Emulator(Stv0680Spec.cif().withScene(Scenes.demo()))
                .takePictures(PICTURES)
                .entries();
        Path scratch = Files.createTempDirectory("download");
        try {
            for (int run = 0; run < RUNS; run++) {
                Path library = scratch.resolve("libusb " + run);
                List<String> program = arguments.length == 0 ? Tools.dualcam() : List.of(arguments[0]);
                try (UsbIpServer server = Rig.serve(paced(entries).usb())) {
                    time(
                            "Through libusb",
                            Rig.withUsb(server.port(), timed(program, "download", "--to", library)),
                            library,
                            entries);
                }
            }
            Path roll = new Library(scratch.resolve("libusb 0")).rollFolders().get(0);
            for (int run = 0; run < RUNS; run++) {
                Path library = scratch.resolve("inside " + run);
                List<String> command = timed(
                        Tools.dualcam().get(0),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Inside.class.getName(),
                        roll,
                        library);
                time("Emulator inside", new ProcessBuilder(command), library, entries);
            }
        } finally {
            org.apache.commons.io.file.PathUtils.deleteDirectory(scratch);
        }
    }

    /** Loads a roll into an emulator, and downloads it into a library. */
    public static final class Inside {
        private Inside() {}

        public static void main(String[] arguments) throws IOException {
            Roll roll = Roll.open(Path.of(arguments[0]));
            List<Entry> entries = new ArrayList<>();
            for (RollEntry entry : roll.manifest().entries()) {
                entries.add(roll.read(entry));
            }
            try (Camera camera = Wire.USB.open(paced(entries))) {
                new Downloader(new Library(Path.of(arguments[1])))
                        .download(camera, DownloadRequest.everything(RollOutput.DEFAULT), Progress.NONE);
            }
        }
    }

    private static Stv0680Emulator paced(List<Entry> entries) {
        return new Stv0680Emulator(Stv0680Spec.cif().withPacing(true)).load(entries);
    }

    /** Timed by a shell inside the rig, whose own start is no part of a download. */
    private static List<String> timed(Object... command) {
        return Tools.words("bash", "-c", "TIMEFORMAT=%R; time \"$@\"", "time", List.of(command));
    }

    private static void time(String label, ProcessBuilder process, Path library, List<Entry> entries) throws Exception {
        process.environment().put("JAVA_TOOL_OPTIONS", "-Xmx256m");
        List<String> lines = Tools.run(process).assertSucceeded().err().lines().toList();
        assertThat(Entries.hashesOnDisk(library)).isEqualTo(Entries.hashes(entries));
        double seconds = Double.parseDouble(lines.get(lines.size() - 1));
        System.out.printf(
                Locale.ROOT, "%s: %.2f s, %.3f times the wire time%n", label, seconds, seconds / WIRE_SECONDS);
    }
}
