package dev.dualcam.cli.eeprom;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.format.eeprom.EepromFiles;
import dev.dualcam.format.eeprom.EepromImage;
import dev.dualcam.format.eeprom.EepromSettings;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.testing.Cli;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EepromCommandTest {
    @TempDir
    Path folder;

    private Path settings(String json) throws IOException {
        return Files.writeString(folder.resolve("settings.json"), json);
    }

    @Test
    void whatShowPrintsBuildsTheSameImageInEitherForm() throws IOException {
        Path hex = folder.resolve("a.HEX");
        Path binary = folder.resolve("b.bin");
        Cli.run("eeprom", "build", settings("{\"product\": \"Pen \\\"1\\\"\", \"vendorId\": 4660}"), "--to", hex)
                .assertSucceeded();
        String shown =
                Cli.run("eeprom", "show", hex, "--json").assertSucceeded().out();

        Cli.run("eeprom", "build", settings(shown), "--to", binary).assertSucceeded();

        assertThat(hex).content().startsWith(":10000000FF3412");
        assertThat(binary).hasBinaryContent(EepromFiles.read(hex).bytes());
        assertThat(Cli.run("eeprom", "show", binary).out())
                .containsPattern("1 +34 12 +vendorId +1234")
                .contains("\"Pen \"1\"\"");
    }

    @Test
    void theDefaultsBuildAndKeepThePowerByteOfARealCamera() throws IOException {
        Path image = folder.resolve("image");

        Tools.Result built = Cli.run(
                "eeprom", "build", settings(Cli.run("eeprom", "defaults").out()), "--to", image);

        assertThat(built.assertSucceeded().err()).isEmpty();
        assertThat(Files.readAllBytes(image)).hasSize(128).startsWith(0xFF, 0x53, 0x05, 0x02, 0x02, 0x23);
    }

    @Test
    void aBadChecksumIsShownNamedAndFails() throws IOException {
        byte[] bytes = EepromImage.of(EepromSettings.DEFAULT).bytes();
        bytes[12]++;

        Tools.Result shown = Cli.run("eeprom", "show", Files.write(folder.resolve("bent.bin"), bytes));

        assertThat(shown.exitCode()).isOne();
        assertThat(shown.out()).containsPattern("selfTimerBeeps +11");
        assertThat(shown.err()).contains("bent.bin: Bad checksum").hasLineCount(1);
    }

    @Test
    void wrongSettingsWriteNothing() throws IOException {
        Tools.Result built =
                Cli.run("eeprom", "build", settings("{\"manufactuer\": \"A\"}"), "--to", folder.resolve("a.bin"));

        assertThat(built.exitCode()).isOne();
        assertThat(built.err()).contains("did you mean \"manufacturer\"").hasLineCount(1);
        assertThat(folder.resolve("a.bin")).doesNotExist();
    }

    @Test
    void aNewIdIsOfferedAndThenRemembered() throws IOException {
        List<Object> build =
                List.of("eeprom", "build", settings("{\"productId\": \"beef\"}"), "--to", folder.resolve("a.bin"));
        Object home = System.getProperties()
                .put(AppFolders.HOME_PROPERTY, folder.resolve("home").toString());
        try {
            assertThat(Cli.run(build).err()).contains("0553:beef", "--add-id");
            Cli.run(build, "--add-id").assertSucceeded();
            assertThat(Cli.run(build).err()).isEmpty();
        } finally {
            System.getProperties().compute(AppFolders.HOME_PROPERTY, (key, ours) -> home);
        }
    }

    @Test
    void theFolderOfTheImageIsMade() throws IOException {
        Path image = folder.resolve("new/image.bin");

        Cli.run("eeprom", "build", settings("{}"), "--to", image).assertSucceeded();

        assertThat(image).hasSize(128);
    }
}
