package dev.dualcam.cli.storage;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.stv0680.protocol.Opcode;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.serial.SerialServer;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.link.serial.SerialPorts;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, through real libusb, with things going wrong around it. */
class InterruptedDownloadIT {
    private static final int KILLS = 20;

    @TempDir
    Path folder;

    @TempDir
    Path scratch;

    /** Each run takes up where the last was killed, so the kills fall on twenty different entries and then the erase. */
    @Test
    void twentyKillsLoseAndDuplicateNothing() throws Exception {
        List<Entry> entries = Entries.pictures(StillFormat.QCIF, 3 * KILLS, 1);
        Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif()).load(entries);
        Random random = new Random(1);
        int killed = 0;
        for (int run = 0; run < KILLS; run++) {
            // Three transfers an entry; the last kills fall in the gate's second reading.
            long moment = run < KILLS - 2 ? 6 + 10 * run + random.nextInt(10) : 3 * entries.size() + 40 * (KILLS - run);
            killed += runUntil(emulator, moment, random.nextInt(40)) ? 1 : 0;
            List<String> kept = new ArrayList<>(Entries.hashesOnDisk(folder));
            assertThat(kept)
                    .as("whole raw files, each once, after kill %d", run)
                    .doesNotHaveDuplicates()
                    .isSubsetOf(Entries.hashes(entries));
            kept.addAll(Entries.hashes(emulator.entries()));
            assertThat(kept).containsAll(Entries.hashes(entries));
        }
        assertThat(killed).isEqualTo(KILLS);
        assertThat(Entries.hashesOnDisk(folder))
                .as("saved by the runs that were killed")
                .isNotEmpty();

        try (UsbIpServer server = Rig.serve(emulator.usb())) {
            Tools.run(Rig.withUsb(server.port(), Tools.dualcam("download", "--erase", "--to", folder)))
                    .assertSucceeded();
        }
        assertThat(emulator.entries()).isEmpty();
        assertOneWholeRoll(entries);
    }

    @Test
    void aPulledCableIsNamedAndTheNextDownloadCarriesOn() throws Exception {
        List<Entry> entries = Entries.pictures(StillFormat.QCIF, 8, 2);
        Stv0680Emulator emulator = Wire.holding(entries);
        try (UsbIpServer server =
                UsbIpServer.start(emulator.usb(), 0, new FaultInjector(1).atByte(90_000, Fault.UNPLUG))) {
            Tools.Result result = Tools.run(Rig.withUsb(server.port(), Tools.dualcam("download", "--to", folder)));
            assertThat(result.exitCode()).isEqualTo(1);
            assertThat(result.err()).contains("The camera was unplugged");
        }
        assertThat(Entries.hashesOnDisk(folder)).hasSizeBetween(1, 7);
        emulator.cable().plugIn();
        try (UsbIpServer server = Rig.serve(emulator.usb())) {
            Tools.run(Rig.withUsb(server.port(), Tools.dualcam("download", "--to", folder)))
                    .assertSucceeded();
        }
        assertOneWholeRoll(entries);
    }

    @Test
    void stoppingASerialDownloadStopsTheCameraAndBlamesNoCable() throws Exception {
        Stv0680Emulator emulator =
                new Stv0680Emulator(Stv0680Spec.vga().withPacing(true)).load(Entries.pictures(StillFormat.VGA, 2, 1));
        Path output = scratch.resolve("output");
        try (Rig.SerialPair ports = Rig.serialPair(scratch);
                SerialServer unused = SerialServer.start(
                        emulator.serial(), SerialPorts.open(ports.camera().toString()), FaultInjector.none())) {
            Process download = new ProcessBuilder(
                            Tools.dualcam("download", "--camera", "serial:" + ports.host(), "--to", folder))
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            try {
                await().until(() -> emulator.timesReceived(Opcode.UPLOAD_IMAGE.id()) > 0);
                int resets = emulator.timesReceived(Opcode.CLEAR_COMMS_ERROR.id());
                download.destroy();

                assertThat(download.waitFor(1, TimeUnit.MINUTES)).isTrue();
                await().atMost(Duration.ofSeconds(20))
                        .until(() -> emulator.timesReceived(Opcode.CLEAR_COMMS_ERROR.id()) > resets);
            } finally {
                Tools.kill(download);
                // A server that is still sending would wait for ever on a line that nobody reads.
                ports.socat().destroy();
            }
        }
        assertThat(output).content().doesNotContain("unplugged");
    }

    @Test
    void aSecondDualcamIsKeptOutOfTheLibrary() throws Exception {
        try (LibraryLock unused = new Library(folder).lock()) {
            Tools.Result result = Tools.run(Tools.dualcam("download", "--camera", "demo", "--to", folder));
            assertThat(result.exitCode()).isEqualTo(1);
            assertThat(result.err()).startsWith("Another Dualcam is writing to");
        }
    }

    @Test
    void aCommandNeverLoadsJavaFx() throws Exception {
        List<String> command = Tools.dualcam("download", "--to", folder);
        Path classes = scratch.resolve("classes.log");
        command.add(1, "-Xlog:class+load:file=" + classes);
        try (UsbIpServer server = Rig.serve(Wire.holding(List.of()).usb())) {
            Tools.run(Rig.withUsb(server.port(), command)).assertSucceeded();
        }
        assertThat(classes).content().contains("org.usb4java").doesNotContain("javafx");
    }

    /** Sends SIGKILL some milliseconds after a transfer, which is held back until then. Returns whether it was sent. */
    private boolean runUntil(Stv0680Emulator emulator, long transfer, int delayMillis) throws Exception {
        CompletableFuture<Process> started = new CompletableFuture<>();
        AtomicBoolean killed = new AtomicBoolean();
        FaultInjector faults = new FaultInjector(1).atTransfer(transfer, () -> {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(delayMillis));
            started.join().descendants().forEach(java -> killed.set(java.destroyForcibly()));
        });
        try (UsbIpServer server = UsbIpServer.start(emulator.usb(), 0, faults)) {
            Process rig = Rig.withUsb(server.port(), Tools.dualcam("download", "--erase", "--to", folder))
                    .redirectErrorStream(true)
                    .redirectOutput(scratch.resolve("output").toFile())
                    .start();
            started.complete(rig);
            try {
                assertThat(rig.waitFor(2, TimeUnit.MINUTES)).isTrue();
            } finally {
                Tools.kill(rig);
            }
        }
        return killed.get();
    }

    private void assertOneWholeRoll(List<Entry> entries) throws IOException {
        assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(entries));
        assertThat(Entries.files(folder)).noneMatch(DurableFiles::isPartial);
        assertThat(new Library(folder).scan().rolls()).singleElement().satisfies(roll -> {
            assertThat(roll.manifest().entries())
                    .extracting(entry -> entry.header().orElseThrow())
                    .containsOnly(entries.get(0).header());
            for (Item item : roll.items()) {
                assertThat(ImageDecoder.read(roll.files().developedFile(item).orElseThrow())
                                .width())
                        .isEqualTo(176);
            }
        });
    }
}
