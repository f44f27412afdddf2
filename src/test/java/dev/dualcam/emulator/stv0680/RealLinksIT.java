package dev.dualcam.emulator.stv0680;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.panel.Whistler;
import dev.dualcam.emulator.serial.SerialServer;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.link.serial.SerialPorts;
import dev.dualcam.media.Entry;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, through real libusb and real jSerialComm, against full cameras. */
class RealLinksIT {
    @TempDir
    Path folder;

    @Test
    void downloadsAFullCameraThroughLibusb() throws Exception {
        Stv0680Emulator camera = fullCamera(Stv0680Spec.cif()
                .withQuirks(Quirk.JUNK_PACKET, Quirk.LEFT_BUSY, Quirk.GARBLED_UPLOAD_REPLY, Quirk.DIRTY_PADDING));
        List<Entry> entries = camera.entries();
        assertThat(entries).hasSizeGreaterThan(255);

        try (UsbIpServer server = Rig.serve(camera.usb())) {
            Tools.run(Rig.withUsb(server.port(), Tools.dualcam("download", "--to", folder)))
                    .assertSucceeded();
        }
        Downloads.assertSaved(folder, entries);
        assertThat(camera.entries()).hasSameSizeAs(entries);
    }

    @Test
    void aHaltIsEndedThroughLibusbThoughTheCameraRefusesClearHaltAndARepeatedSetting() throws Exception {
        Stv0680Emulator camera = new Stv0680Emulator(
                        Stv0680Spec.cif().withQuirks(Quirk.CLEAR_HALT_REFUSED, Quirk.REPEATED_SETTING_REFUSED))
                .takePictures(2);
        FaultInjector faults = new FaultInjector(1).atByte(50_000, Fault.STALL).atByte(250_000, Fault.FLIPPED_BYTE);

        try (UsbIpServer server = UsbIpServer.start(camera.usb(), 0, faults)) {
            Tools.run(Rig.withUsb(server.port(), Tools.dualcam("download", "--to", folder)))
                    .assertSucceeded();
        }
        assertThat(faults.strikes()).isEqualTo(2);
        Downloads.assertSaved(folder, camera.entries());
    }

    @Test
    void downloadsAFullCameraThroughAPseudoTerminal() throws Exception {
        Stv0680Emulator camera =
                fullCamera(Stv0680Spec.vga().withQuirks(Quirk.CHECKSUM_COUNTS_ETX, Quirk.DIRTY_PADDING));
        Path library = folder.resolve("library");

        try (Rig.SerialPair ports = Rig.serialPair(folder);
                SerialServer unused = SerialServer.start(
                        camera.serial(), SerialPorts.open(ports.camera().toString()), FaultInjector.none())) {
            Tools.run(Tools.dualcam("download", "--camera", "serial:" + ports.host(), "--to", library))
                    .assertSucceeded();
        }
        Downloads.assertSaved(library, camera.entries());
    }

    @Test
    void emulateServesTheSampleRollFromAnyFolder() throws Exception {
        Path roll = Path.of("sample-captures", "vga").toAbsolutePath();
        Process emulate = new ProcessBuilder(
                        Tools.dualcam("emulate", "stv0681-vga", "--usbip", 0, "--quirk", "slow-start"))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader out = emulate.inputReader(StandardCharsets.UTF_8)) {
            String ready = out.readLine();
            assertThat(ready).startsWith("Ready: ");
            int port = Integer.parseInt(ready.substring(ready.lastIndexOf(':') + 1));
            Tools.run(Rig.withUsb(port, Tools.dualcam("download", "--to", folder)))
                    .assertSucceeded();
        } finally {
            Tools.kill(emulate);
        }
        Roll original = Roll.open(roll);
        List<Entry> entries = new ArrayList<>();
        for (RollEntry entry : original.manifest().entries()) {
            entries.add(original.files().read(entry));
        }
        Downloads.assertSaved(folder, entries);
    }

    /** Both formats, a clip and a memo in each marking, until no byte is free. */
    private static Stv0680Emulator fullCamera(Stv0680Spec spec) {
        Stv0680Emulator camera = new Stv0680Emulator(spec).takePictures(10);
        CameraBody body = camera.body();
        for (MemoMarking marking : MemoMarking.values()) {
            body.recordMemo(Whistler.samples(6400), marking); // A multiple of 64, so no short packet ends it.
        }
        body.setLowResolution(true);
        camera.takeClip(10).takePictures(body.picturesLeft() - 1);
        body.recordMemo(Whistler.samples(body.freeBytes()), MemoMarking.NO_GEOMETRY);
        assertThat(body.freeBytes()).isZero();
        return camera;
    }
}
