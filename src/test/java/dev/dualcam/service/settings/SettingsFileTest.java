package dev.dualcam.service.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.develop.Look;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.link.usb.UsbId;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;

class SettingsFileTest {
    @TempDir
    Path home;

    private SettingsFile settings;
    private Path file;

    @BeforeEach
    void locate() {
        settings = new SettingsFile(AppFolders.under(home));
        file = home.resolve("settings.json");
    }

    @Test
    void withNoFileGivesTheDefaultsAndWritesNothing() {
        SettingsFile.Loaded loaded = settings.load();

        assertThat(loaded.problem()).isEmpty();
        assertThat(loaded.settings().camera().eraseAfterSaving()).isFalse();
        assertThat(loaded.settings().saving().libraryFolder(settings.folders())).isEqualTo(home.resolve("Library"));
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void remembersEverySetting() throws Exception {
        Settings changed = new Settings(
                new SavingSettings(
                        Optional.of(home.resolve("my pictures")),
                        FileNamePattern.parse("写真 {number}"),
                        ImageFormat.DNG,
                        Look.PERIOD),
                new CameraSettings(true, true, true, List.of(new UsbId(0x1234, 0xABCD))),
                new WindowSettings(WindowSettings.Theme.DARK, 1100, 700, true, Optional.of(home.resolve("paint"))));

        settings.update(old -> changed);

        assertThat(settings.load().settings()).isEqualTo(changed);
        assertThat(file).content().contains("\"version\": 1", "\"1234:abcd\"", "\"period\"");
    }

    @Test
    void anUpdateKeepsWhatAnotherProcessChanged() throws Exception {
        settings.load();
        Files.writeString(file, "{\"saving\": {\"look\": \"mono\"}}");

        settings.update(all -> all.with(all.camera().withSaveOnPlugIn(true)));

        assertThat(settings.load().settings().saving().look()).isEqualTo(Look.MONO);
    }

    @Test
    void readsAFileAsNotepadSavesIt() throws Exception {
        Files.writeString(file, "\uFEFF{\r\n\"saving\": {\"format\": \"PNG\"},\r\n}\r\n", StandardCharsets.UTF_16LE);

        assertThat(settings.load().settings().saving().format()).isEqualTo(ImageFormat.PNG);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "{\"camera\": {\"eraseAfterSaving\": \"no\"}}; \"eraseAfterSaving\" must be true or false",
                "{\"saving\": {\"format\": \"gif\"}}; one of jpeg, png, tiff, dng",
                "{\"saving\": {\"library\": \"here\"}}; full path",
                "{\"saving\": {\"fileNames\": \"../{number}\"}}; File names cannot",
                "{\"camera\": {\"extraUsbIds\": [\"zz\"]}}; not a USB id",
                "{\"window\": ; not valid JSON"
            })
    void loadingNamesTheDamageAndLeavesTheFileAlone(String content, String reason) throws Exception {
        Files.writeString(file, content);

        SettingsFile.Loaded loaded = settings.load();

        assertThat(loaded.settings()).isEqualTo(Settings.DEFAULT);
        assertThat(loaded.problem().orElseThrow()).contains(reason);
        assertThat(file).hasContent(content);
    }

    @Test
    void setsEachDamagedFileAsideUnderItsOwnName() throws Exception {
        Files.writeString(file, "first");
        assertThat(settings.loadOrSetAside().problem().orElseThrow()).contains("kept as settings-damaged-1.json");
        assertThat(settings.loadOrSetAside().problem()).isEmpty();
        Files.writeString(file, "second");

        settings.update(all -> all);

        assertThat(home.resolve("settings-damaged-1.json")).hasContent("first");
        assertThat(home.resolve("settings-damaged-2.json")).hasContent("second");
    }

    @Test
    void neverReplacesTheFileOfANewerDualcam() throws Exception {
        Files.writeString(file, "{\"version\": 2}");

        assertThat(settings.loadOrSetAside().problem().orElseThrow()).contains("version 2", "newer Dualcam");
        assertThatThrownBy(() -> settings.update(all -> all)).hasMessageContaining("newer Dualcam");
        assertThat(file).hasContent("{\"version\": 2}");
    }

    @Test
    void theLogFileTakesWhatIsLoggedWhileItIsOpen() throws Exception {
        AppFolders folders = AppFolders.under(home.resolve("100%g"));
        try (LogFile unused = LogFile.open(folders)) {
            LoggerFactory.getLogger("test").info("Saved {} pictures", 12);
        }
        LoggerFactory.getLogger("test").info("Too late");

        assertThat(LogFile.newest(folders))
                .content()
                .contains("INFO test: Saved 12 pictures")
                .doesNotContain("Too late");
    }
}
