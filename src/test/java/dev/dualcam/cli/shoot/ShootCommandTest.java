package dev.dualcam.cli.shoot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.serial.SerialServer;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.link.serial.SerialPorts;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.Cli;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ShootCommandTest {
    @TempDir
    Path folder;

    @Test
    void takesAPictureIntoTheNextSlotAndReportsIt() throws IOException {
        ObjectMapper json = new ObjectMapper();
        JsonNode before = json.readTree(
                        Cli.run("info", "--camera", "demo", "--json").out())
                .get("storage");
        int number = before.get("entries").asInt() + 1;

        Tools.Result result = Cli.run("shoot", "--camera", "demo", "--json");

        assertThat(result.exitCode()).isZero();
        JsonNode shot = json.readTree(result.out());
        assertThat(shot.get("number").asInt()).isEqualTo(number);
        assertThat(shot.get("entries").asInt()).isEqualTo(number);
        assertThat(shot.get("picturesLeft").asInt())
                .isEqualTo(before.get("picturesLeft").asInt() - 1);
        assertThat(shot.get("simulated").asBoolean()).isTrue();
    }

    @Test
    void aCameraWithNoMemoryIsPointedToSnap() {
        Tools.Result result = Cli.run("shoot", "--camera", "demo:cpia");
        assertThat(result.exitCode()).isOne();
        assertThat(result.err()).contains("stores no pictures", "snap");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs a pair of pseudo-terminals")
    void fillsTheLastSlotAndThenRefusesWithoutOverwriting() throws Exception {
        Stv0680Emulator emulator =
                new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16)).load(Entries.pictures(StillFormat.CIF, 19, 1));
        try (Rig.SerialPair ports = Rig.serialPair(folder);
                SerialServer unused = SerialServer.start(
                        emulator.serial(), SerialPorts.open(ports.camera().toString()), FaultInjector.none())) {
            String address = "serial:" + ports.host();
            assertThat(Cli.run("shoot", "--camera", address).out())
                    .isEqualTo("Took a CIF picture as entry 20. The camera is now full.\n");
            List<String> full = Entries.hashes(emulator.entries());

            Tools.Result refused = Cli.run("shoot", "--camera", address);

            assertThat(refused.exitCode()).isOne();
            assertThat(refused.err()).contains("The camera is full");
            assertThat(Entries.hashes(emulator.entries())).hasSize(20).isEqualTo(full);
        }
    }
}
