package dev.dualcam.cli.emulate;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.cli.CommandLineFront;
import dev.dualcam.cli.base.Terminal;
import dev.dualcam.common.Threads;
import dev.dualcam.emulator.stv0680.MemoMarking;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.BareRoll;
import dev.dualcam.testing.Cli;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmulateCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | nikon --usbip 0                                      | There is no model "nikon"
            2 | stv0681-cif                                          | either --usbip
            2 | stv0681-cif --usbip 0 --serial absent                | either --usbip
            2 | stv0681-cif --usbip 70000                            | from 0 to 65535
            2 | stv0681-cif --usbip 0 --memory 32                    | 16 or 64
            2 | stv0681-cif --usbip 0 --empty --pictures 2           | only one of
            2 | stv0681-cif --usbip 0 --pictures -1                  | negative
            2 | stv0681-cif --usbip 0 --quirk sulky                  | none of junk-packet
            2 | stv0681-cif --usbip 0 --fault stall --fault-every 0  | at least 1
            2 | stv0681-cif --serial absent --quirk left-in-video    | Video needs USB
            2 | cpia --usbip 0 --pictures 1                          | no memory
            1 | stv0681-cif --usbip 0 --memory 16 --pictures 21      | room for 20 pictures
            2 | stv0681-cif --usbip 0 --quirk left-in-video --pictures 1 | erases the camera
            1 | stv0681-cif --usbip 0 --roll sample-captures/vga     | Emulate stv0681-vga
            1 | stv0681-cif --usbip 0 --roll sample-captures         | has no roll.json
            1 | stv0681-cif --serial absent/port                     | no serial port
            """)
    void explainsWhatItCannotDo(int exitCode, String call, String message) {
        Tools.Result result = Cli.run("emulate", List.of(call.split(" ")));
        assertThat(result.err()).contains(message);
        assertThat(result.exitCode()).isEqualTo(exitCode);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void refusesARollThatDoesNotFit() throws IOException {
        Roll roll;
        try (BareRoll writer = BareRoll.start(new Library(folder), Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN)) {
            writer.add(new Entry(MemoMarking.NO_GEOMETRY.header(3 << 20, StillFormat.CIF), new byte[3 << 20]));
            roll = writer.finish();
        }
        Tools.Result result = Cli.run("emulate", "stv0681-cif", "--usbip", 0, "--memory", 16, "--roll", roll.folder());
        assertThat(result.err()).contains("does not fit in 16 Mbit");
        assertThat(result.exitCode()).isOne();
    }

    @Test
    void servesARollOnASerialPortUntilThePortGoes() throws Exception {
        StringWriter out = new StringWriter();
        FutureTask<Integer> exitCode;
        try (Rig.SerialPair ports = Rig.serialPair(folder)) {
            PrintWriter writer = new PrintWriter(out);
            Terminal terminal = new Terminal(new BufferedReader(Reader.nullReader()), writer, writer, false);
            exitCode = new FutureTask<>(() -> CommandLineFront.run(
                    terminal,
                    "emulate",
                    "stv0681-vga",
                    "--roll",
                    "sample-captures/vga",
                    "--serial",
                    ports.camera().toString()));
            Threads.start("emulate", exitCode);
            await().until(() -> out.toString().startsWith("Ready: "));

            String listing = Cli.run("list", "--camera", "serial:" + ports.host())
                    .assertSucceeded()
                    .out();
            assertThat(listing.lines().filter(line -> line.contains("QVGA"))).hasSize(2);
        }
        assertThat(exitCode.get(30, TimeUnit.SECONDS)).isOne();
        assertThat(out.toString()).contains("has gone");
    }
}
