package dev.dualcam.service.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.TypedPaths;
import dev.dualcam.develop.Look;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.link.usb.UsbId;
import java.nio.charset.Charset;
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
import org.junit.jupiter.params.provider.ValueSource;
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
                new WindowSettings(
                        WindowSettings.Theme.DARK, 1100, 700, true, Optional.of(home.resolve("paint")), true, true));

        settings.update(old -> changed);

        assertThat(settings.load()).isEqualTo(new SettingsFile.Loaded(changed, Optional.empty()));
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

    @Test
    void takesWhatPeopleType() throws Exception {
        Files.writeString(file, """
                {"Saving": {"format": ".JPG", "look": "Black and white", "file_names": "pen {number}"},
                 "library": "~/Pictures", "_comment": "mine",
                 "camera": {"saveOnPlugIn": "yes", "extraUsbIds": "1234:abcd, 0553:0203", "theme": "Dark"},
                 "window": {"width": "1100"}}
                """);

        SettingsFile.Loaded loaded = settings.load();

        assertThat(loaded.problem()).isEmpty();
        assertThat(loaded.settings())
                .isEqualTo(new Settings(
                        new SavingSettings(
                                Optional.of(TypedPaths.parse("~").resolve("Pictures")),
                                FileNamePattern.parse("pen {number}"),
                                ImageFormat.JPEG,
                                Look.MONO),
                        new CameraSettings(
                                true, false, false, List.of(new UsbId(0x1234, 0xABCD), new UsbId(0x553, 0x203))),
                        WindowSettings.DEFAULT
                                .withTheme(WindowSettings.Theme.DARK)
                                .withSize(1100, 760, false)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "\"eraseAfterSaving\": \"perhaps\",; should be true or false",
                "\"format\": \"gif\",; one of jpeg, png, tiff, dng",
                "\"fileNames\": \"../{number}\",; File names cannot",
                "\"extraUsbIds\": [\"zz\"],; not a USB id",
                "\"width\": [],; a whole number",
                "\"formt\": \"png\",; Did you mean \"format\"?",
                "\"format\": \"jpeg\"; not valid JSON",
                "\"format\": jpeg,; not valid JSON",
                "\"format\": \"png,; not valid JSON",
                "“format”: “jpeg”, }}; not valid JSON"
            })
    void oneFaultIsNamedAndCostsNothingElse(String fault, String reason) throws Exception {
        Path library = home.resolve("my pictures");
        String content = "{\"saving\": {\n" + fault + "\n\"library\": " + quoted(library)
                + ",\n// \"look\": \"mono\",\n\"look\": \"vivid\"}}";
        Files.writeString(file, content);
        Settings rest = Settings.DEFAULT.with(
                SavingSettings.DEFAULT.withLibrary(Optional.of(library)).withLook(Look.VIVID));

        SettingsFile.Loaded loaded = settings.load();

        assertThat(loaded.settings()).isEqualTo(rest);
        assertThat(loaded.problem().orElseThrow()).contains(reason).endsWith("still " + library);
        assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(content);

        settings.update(all -> all.with(all.camera().withSaveOnPlugIn(true)));
        assertThat(settings.load().settings()).isEqualTo(rest.with(rest.camera().withSaveOnPlugIn(true)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"saving\": {\"library\": \"here\"}}",
                "{\"saving\": {\"libary\": \"~/Pictures\"}}",
                "{\"savings\": {\"library\": \"~/Pictures\"}}",
                "{\"saving\": {\"library\": [\"~/Pictures\"]}}",
                "{\"saving\": {\"library\": \"here\" \"look\": \"mono\"}}"
            })
    void saysWherePicturesGoForAsLongAsTheLibraryFolderIsNotUnderstood(String content) throws Exception {
        Files.writeString(file, content);
        String whereTheyGo = "the default one, " + home.resolve("Library");

        assertThat(settings.load().problem().orElseThrow()).endsWith(whereTheyGo);
        settings.update(all -> all.with(all.window().withSize(1000, 600, false)));
        assertThat(settings.load().problem().orElseThrow()).endsWith(whereTheyGo);
    }

    @Test
    void takesAFileForWindows1252OnlyIfItsLibraryThenExists() throws Exception {
        Path library = home.resolve("pictures");
        Files.writeString(
                file,
                "{\"saving\": {\"fileNames\": \"été {number}\", \"library\": " + quoted(library) + "}}",
                Charset.forName("windows-1252"));
        SavingSettings plain = SavingSettings.DEFAULT.withLibrary(Optional.of(library));

        assertThat(settings.load().settings().saving()).isEqualTo(plain);
        assertThat(settings.load().problem().orElseThrow()).contains("UTF-8", "could not be read");

        Files.createDirectory(library);
        assertThat(settings.load().settings().saving())
                .isEqualTo(plain.withFileNames(FileNamePattern.parse("été {number}")));
    }

    @Test
    void oneBadUsbIdCostsNoneOfTheOthers() throws Exception {
        Files.writeString(file, "{\"camera\": {\"extraUsbIds\": [\"zz\", \"1234:abcd\"]}}");

        assertThat(settings.load().settings().camera().extraUsbIds()).containsExactly(new UsbId(0x1234, 0xABCD));
    }

    @Test
    void setsEachDamagedFileAsideUnderItsOwnName() throws Exception {
        Files.writeString(file, "look: mono");
        assertThat(settings.loadOrSetAside().problem().orElseThrow()).contains("kept as settings-damaged-1.json");
        assertThat(settings.loadOrSetAside().problem()).isEmpty();
        assertThat(settings.load().settings().saving().look()).isEqualTo(Look.MONO);

        Files.writeString(file, "second");
        settings.update(all -> all);

        assertThat(home.resolve("settings-damaged-1.json")).hasContent("look: mono");
        assertThat(home.resolve("settings-damaged-2.json")).hasContent("second");
    }

    @Test
    void keepsTheLibraryOfANewerDualcamAndNeverReplacesItsFile() throws Exception {
        String content = "{\"version\": 2, \"saving\": {\"look\": \"mono\", \"library\": " + quoted(home) + "}}";
        Files.writeString(file, content);

        assertThat(settings.load().problem().orElseThrow()).contains("version 2", "newer Dualcam");
        assertThat(settings.load().settings().saving())
                .isEqualTo(SavingSettings.DEFAULT.withLibrary(Optional.of(home)));
        assertThatThrownBy(() -> settings.update(all -> all)).hasMessageContaining("newer Dualcam");
        assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(content);
    }

    private static String quoted(Path path) {
        return "\"" + path.toString().replace("\\", "\\\\") + "\"";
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
