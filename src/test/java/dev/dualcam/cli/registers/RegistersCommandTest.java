package dev.dualcam.cli.registers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Json;
import dev.dualcam.testing.Cli;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistersCommandTest {
    @TempDir
    Path folder;

    @Test
    void showsEachSettingInItsUnitsAndMarksTheChangedOnes() {
        String out = Cli.run("registers", "--camera", "demo:stv0974", "--set", "clock=13")
                .assertSucceeded()
                .out();

        assertThat(out).containsPattern("(?m)^\\* clock +13 MHz +0xA004\\[15:0] +6.5 to 26 MHz; default 26 MHz$");
        assertThat(out).containsPattern("(?m)^  torch +low +0x8A43\\[2:0] +low or high; needs mode idle$");
    }

    @Test
    void whatOneCallSavesTheNextLoads() throws IOException {
        Path file = folder.resolve("front end.json");
        Cli.run("registers", "--camera", "demo:stv0502", "--set", "gain=30", "--save", file)
                .assertSucceeded();

        JsonNode report = Json.parseObject(
                Cli.run("registers", "--camera", "demo:stv0502", "--load", file, "--json")
                        .assertSucceeded()
                        .out(),
                "report");

        assertThat(report.at("/settings/0/value").asText()).isEqualTo("30.01 dB");
        assertThat(report.at("/settings/0/changed").asBoolean()).isTrue();
        assertThat(report.path("registers").findValuesAsText("value")).containsExactly("0xAD", "0x30", "0x00");
    }

    @Test
    void calibratesFromAPgmOrFromTheDemosOwnFrames() throws IOException {
        Path frame = Files.writeString(folder.resolve("frame.pgm"), "P5 8 8 255\n" + "Y".repeat(64));

        assertThat(Cli.run("registers", "--camera", "demo:stv0502", "--calibrate", frame)
                        .assertSucceeded()
                        .err())
                .contains("Gain is now 15.51 dB");
        assertThat(Cli.run("registers", "--camera", "demo:stv0502", "--calibrate")
                        .assertSucceeded()
                        .err())
                .contains("black level 14 LSBs");
    }

    @ParameterizedTest
    @CsvSource({
        "demo:stv0974, --set=torch=high, 1, only in idle mode",
        "demo:stv0974, --set=status=0, 1, status is read-only",
        "demo:stv0974, --set=torch, 2, NAME=VALUE",
        "demo:stv0974, --calibrate, 1, needs no calibration",
        "demo:stv0502, --patch=none.json, 1, takes no firmware patches",
        "demo:stv0502, --load=none.json, 1, Cannot find none.json",
        "demo:cpia, --json, 1, has no registers",
    })
    void aRefusalIsOneLineAndAnExitCode(String camera, String option, int exitCode, String reason) {
        Tools.Result result = Cli.run("registers", "--camera", camera, option);

        assertThat(result.exitCode()).isEqualTo(exitCode);
        assertThat(result.err().lines().findFirst().orElseThrow()).contains(reason);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void theFoldersOfItsFilesAreMade() {
        Path saved = folder.resolve("a/mine.json");
        Path table = folder.resolve("b/init.h");

        Cli.run("registers", "--camera", "demo:stv0502", "--save", saved, "--export", table)
                .assertSucceeded();

        assertThat(saved).isNotEmptyFile();
        assertThat(table).isNotEmptyFile();
    }
}
