package dev.dualcam.cli.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Json;
import dev.dualcam.develop.Look;
import dev.dualcam.library.Roll;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.testing.Cli;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StorageCommandsTest {
    private static final List<String> DEMO = List.of("--camera", "demo");

    @TempDir
    Path folder;

    private static JsonNode json(Object... call) throws IOException {
        return Json.parseObject(
                Cli.run(List.of(call), "--json").assertSucceeded().out(), "output");
    }

    private static void assertOneLine(Tools.Result result, String words) {
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err().lines()).singleElement().asString().contains(words);
    }

    @Test
    void infoAndListDescribeTheDemoCameraAsSimulated() throws IOException {
        assertThat(Cli.run("--camera", "demo", "info").assertSucceeded().out())
                .contains("STV0681 CIF camera (simulated)", "39 entries");
        assertThat(json("info", DEMO).at("/storage/memoryBytes").asInt()).isEqualTo(8_388_608);
        assertThat(Cli.run("list", DEMO).assertSucceeded().out())
                .contains("14-38  clip", "12 pictures, 1 clip and 2 memos");
        assertThat(json("list", DEMO).at("/items/13/entries").asInt()).isEqualTo(25);
        assertThat(json("cameras").path("demoModels"))
                .extracting(JsonNode::asText)
                .contains("stv0681-vga", "cpia", "stv0974");
    }

    @Test
    void downloadsAChoiceIntoAFolderOfAnyNameAndTracesIt() throws IOException {
        Tools.requireThat(
                OS.WINDOWS.isCurrentOs() || "UTF-8".equals(System.getProperty("sun.jnu.encoding")),
                "file names are not UTF-8: set LANG=C.UTF-8");
        Path library = folder.resolve("Mes photos d'été $HOME 写真 @x");
        Path trace = folder.resolve("trace.txt");
        JsonNode result = json(
                "download",
                DEMO,
                "--to",
                library,
                "--only",
                "10-11, 13",
                "--format",
                "PNG",
                "--look",
                "mono",
                "--trace",
                trace);
        Path roll = Path.of(result.at("/rolls/0").asText());
        assertThat(roll.getParent()).isEqualTo(library);
        assertThat(Entries.names(roll))
                .containsExactly(
                        "0010-memo.wav",
                        "0011.png",
                        "0013.png",
                        "raw/0010.bin",
                        "raw/0011.bin",
                        "raw/0013.bin",
                        "roll.json");
        assertThat(Roll.open(roll).camera().simulated()).isTrue();
        assertThat(RollDeveloper.settings(Roll.open(roll).items().get(1)).look())
                .isEqualTo(Look.MONO);
        assertThat(trace).content().contains("> 83 upload-image 000a", "< 25992 bytes of bulk data");
        assertThat(Cli.run("download", DEMO, "--to", library, "--only", "13")
                        .assertSucceeded()
                        .out())
                .startsWith("Nothing new");
    }

    @Test
    void aNameIsTheRollsTitleAndNeverLeadsOutOfTheLibrary() throws IOException {
        JsonNode result = json("download", DEMO, "--to", folder, "--only", 1, "--name", "../Zoo: lions?");

        Roll roll = Roll.open(Path.of(result.at("/rolls/0").asText()));
        assertThat(roll.title()).isEqualTo("../Zoo: lions?");
        assertThat(roll.folder().getParent()).isEqualTo(folder);
        for (String unusable : List.of(" ", "x".repeat(101))) {
            Tools.Result refused = Cli.run("download", DEMO, "--to", folder, "--name", unusable);
            assertThat(refused.exitCode()).isEqualTo(2);
            assertThat(refused.err()).contains("--name");
        }
    }

    @Test
    void eraseNeedsACopyOrConsentByCount() throws IOException {
        assertOneLine(Cli.run("erase", "--all", DEMO, "--library", folder), "--lose 39");
        assertOneLine(Cli.run("erase", "--all", DEMO, "--library", folder, "--lose", 38), "--lose 39");
        assertThat(json("erase", "--all", DEMO, "--library", folder, "--lose", 39)
                        .path("erased")
                        .asInt())
                .isEqualTo(39);
        Cli.run("download", DEMO, "--to", folder, "--only", 39).assertSucceeded();
        assertThat(json("erase", "--last", DEMO, "--library", folder)
                        .path("erased")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void eachFailureIsOneLineWithItsRemedy() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        assertOneLine(Cli.run("list", "--camera", "usb:999,999"), "No camera is at");
        assertOneLine(Cli.run("list", "--camera", "serial:" + folder.resolve("ttyS0")), "There is no serial port");
        assertOneLine(Cli.run("list", "--camera", "serial:" + file), "does not work as a serial port");
        assertOneLine(Cli.run("download", DEMO, "--to", file.resolve("library")), "Choose another folder");
        assertOneLine(Cli.run("download", DEMO, "--to", folder, "--only", 40), "no entry 40");
        assertOneLine(Cli.run("list", "--camera", "demo:cpia"), "stores no pictures");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frobnicate",
                "erase",
                "erase --all --last",
                "download --only 5-1",
                "download --only 0",
                "download --format gif",
                "info --camera nikon",
                "doctor --camera stv0974-i2c:none,clok=12",
                "report --camera stv0974-i2c:none,clok=12",
                "info --usb-id x"
            })
    void aWrongCallExitsWithTwoAndNoStackTrace(String call) {
        Tools.Result result = Cli.run((Object[]) call.split(" "));
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).isNotBlank().doesNotContain("Exception", "\tat ");
    }

    @Test
    void theConsoleReadsAScriptAndGoesOnAfterARefusal() {
        Tools.Result result = Cli.runWithInput(
                "\uFEFF# a script\r\nset-image-index\r\nget-user-io\r\n", "console", DEMO, "--library", folder);
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).contains("Nothing was erased");
        assertThat(result.out()).contains("index: 39");
    }
}
