package dev.dualcam.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.serial.SerialServer;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.link.host.WindowsApi;
import dev.dualcam.link.serial.SerialPorts;
import dev.dualcam.media.Entry;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, with Windows' names, sharing rules and serial ports. */
@EnabledOnOs(value = OS.WINDOWS, disabledReason = "tries what only Windows does; .ci/check-windows runs it under Wine")
class WindowsIT {
    private static final String DEMO = "demo:stv0681-vga";

    @TempDir
    Path folder;

    @Test
    void downloadsAndErasesOverSerialWhileAVirusScannerHoldsTheFiles() throws Exception {
        String[] ports = System.getProperty("dualcam.serialPorts", "").split(",", -1);
        assumeTrue(ports.length == 2, "needs two ports joined by a cable: -Ddualcam.serialPorts=COM7,COM8");
        Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16)).takePictures(4);
        List<Entry> entries = camera.entries();

        try (SerialServer unused =
                        SerialServer.start(camera.serial(), SerialPorts.open(ports[1]), FaultInjector.none());
                VirusScanner scanner = new VirusScanner(folder)) {
            Tools.run(Tools.dualcam("download", "--camera", "serial:" + ports[0], "--to", folder, "--erase"))
                    .assertSucceeded();
            assertThat(scanner.stoodInTheWay()).isTrue();
        }

        assertThat(camera.entries()).isEmpty();
        assertThat(files(folder, ".bin"))
                .map(Files::readAllBytes)
                .containsExactlyElementsOf(entries.stream().map(Entry::bytes).toList());
        assertThat(files(folder, ".jpg")).hasSize(4);
        assertThat(files(folder, ".partial")).isEmpty();
    }

    /** In a western code page, Java alone would take the first name for "ab", and the second for "Lódz". */
    @Test
    void aLibraryMayHaveAnyLettersInItsName() throws Exception {
        Path decoy = Files.createDirectory(folder.resolve("ab"));
        for (String name : List.of("写真", "Łódź")) {
            Path library = folder.resolve(name);
            assertThat(download("--to", library).out()).contains(library.toString());
            assertThat(files(library, ".jpg")).hasSize(1);
        }
        download("--to", folder.resolve("写真"));

        assertThat(files(folder, ".bin")).as("nothing is saved twice").hasSize(2);
        assertThat(decoy).isEmptyDirectory();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("ab", "写真", "Łódź");
    }

    @Test
    void soMayTheCurrentFolderAndDualcamsOwn() throws Exception {
        Path current = Files.createDirectory(folder.resolve("Фото"));
        List<String> call = new ArrayList<>(Tools.dualcam("download", "--camera", DEMO, "--only", 1));
        call.removeIf(word -> word.startsWith("-Ddualcam.home"));
        ProcessBuilder builder = new ProcessBuilder(call).directory(current.toFile());
        builder.environment().put("DUALCAM_HOME", "写真");

        Tools.run(builder).assertSucceeded();

        assertThat(files(current.resolve("写真/Library"), ".jpg")).hasSize(1);
    }

    @Test
    void usbLoadsForAUserWhoseTemporaryFolderHasSuchAName() throws Exception {
        ProcessBuilder cameras = new ProcessBuilder(Tools.dualcam("cameras"));
        cameras.environment()
                .put("TMP", Files.createDirectory(folder.resolve("太郎")).toString());

        assertThat(Tools.run(cameras).assertSucceeded().err()).doesNotContain("cannot be loaded");
    }

    @Test
    void aNameThatWindowsForbidsIsRefusedInItsTerms() throws Exception {
        Tools.Result result = Tools.run(Tools.dualcam("download", "--camera", "demo", "--to", folder + "\\12:30"));
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("Windows allows no name like").doesNotContain("LANG", "LC_ALL");
    }

    @Test
    void windowsNamesThePicturesFolder() {
        assertThat(WindowsApi.picturesFolder().map(Path::of).orElseThrow()).isAbsolute();
    }

    private static Tools.Result download(Object... options) throws IOException, InterruptedException {
        return Tools.run(Tools.dualcam("download", "--camera", DEMO, "--only", 1, List.of(options)))
                .assertSucceeded();
    }

    private static List<Path> files(Path top, String ending) throws IOException {
        try (Stream<Path> tree = Files.walk(top)) {
            return tree.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
