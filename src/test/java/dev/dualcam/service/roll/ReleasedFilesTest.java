package dev.dualcam.service.roll;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.camera.registers.RegisterFile;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.map.Stv0974Map;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.Json;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.Crop;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.Look;
import dev.dualcam.format.eeprom.EepromJson;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.format.sound.BankFile;
import dev.dualcam.format.video.Footage;
import dev.dualcam.format.video.VideoReader;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.library.ManifestWriter;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.SavedEntries;
import dev.dualcam.media.Picture;
import dev.dualcam.media.Sound;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.service.clip.OpenClip;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.SettingsFile;
import dev.dualcam.service.settings.WindowSettings;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.testing.Entries;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every release opens the files that an earlier one stored. These were written by commit eb309ac. */
class ReleasedFilesTest extends RollTest {
    private static final String DOWNLOAD = "2026-12-20 04.52";
    private static final List<String> DEVELOPED = List.of("0001.jpg", "0002.jpg", "0010-memo.wav", "0014-clip.avi");

    private Path released;
    private Roll roll;

    @BeforeEach
    void copyTheLibrary() throws IOException, URISyntaxException {
        released = Path.of(getClass().getResource("released/eb309ac").toURI());
        for (String name : Entries.names(released.resolve("library"))) {
            Destinations.createFolderFor(folder.resolve(name));
            Files.copy(released.resolve("library").resolve(name), folder.resolve(name));
        }
        roll = Roll.open(folder.resolve(DOWNLOAD));
    }

    private Path asReleased(String name) {
        return released.resolve("library").resolve(DOWNLOAD).resolve(name);
    }

    private JsonNode json(Path file) throws IOException {
        return Json.readObject(file, 1 << 20);
    }

    @Test
    void theRollsOpenWithEveryFieldAndNothingIsTouched() throws IOException {
        List<String> notices = new ArrayList<>();
        List<Roll> rolls;
        try (LibraryLock unused = library.lock()) {
            rolls = new RollEditors().repair(library, notices::add);
        }

        assertThat(notices).isEmpty();
        assertThat(Restart.catchUp(folder))
                .as("the window finds something to do")
                .isFalse();
        assertThat(rolls).hasSize(2).allSatisfy(each -> {
            assertThat(each.folder().resolve(Roll.MANIFEST))
                    .content()
                    .isEqualToIgnoringNewLines(
                            new String(ManifestWriter.write(each.manifest()), StandardCharsets.UTF_8));
            assertThat(each.items())
                    .allMatch(item -> each.files().shownFile(item).isPresent()
                            && !each.files().hasRetouch(item));
        });
        assertThat(roll.manifest().entries())
                .extracting(RollEntry::sha256)
                .hasSize(6)
                .allMatch(new SavedEntries(rolls)::holds);
        for (String name : Entries.names(released.resolve("library"))) {
            assertThat(folder.resolve(name))
                    .hasSameBinaryContentAs(released.resolve("library").resolve(name));
        }
        try (OpenClip video = OpenClip.of(
                rolls.get(1), item(rolls.get(1), 1), editor(rolls.get(1)).developer())) {
            Footage footage = video.clip().footage();
            assertThat(footage.frame(footage.frameCount() - 1).width()).isPositive();
        }
    }

    @Test
    void theEditsMeanWhatTheyMeantAndTheOldFilesAreKeptWhenTheyAreMadeAgain() throws IOException {
        assertThat(RollDeveloper.settings(item(roll, 2)))
                .isEqualTo(DevelopSettings.DEFAULT
                        .withLook(Look.VIVID)
                        .with(Adjustment.WARMTH, 20)
                        .withGeometry(new Geometry(new Crop(0.25, 0, 0.75, 1), false, 1)));

        editor(roll).developAgain().await();
        editor(roll).developAgain().await();

        assertThat(Entries.names(roll.folder().resolve("kept"))).isEqualTo(DEVELOPED);
        for (String name : DEVELOPED) {
            assertThat(roll.folder().resolve("kept").resolve(name)).hasSameBinaryContentAs(asReleased(name));
        }
        Picture turned = ImageDecoder.read(roll.folder().resolve("0002.jpg"));
        assertThat(List.of(turned.width(), turned.height())).containsExactly(288, 176);
        try (VideoReader clip = VideoReader.open(roll.folder().resolve("0014-clip.avi"))) {
            assertThat(clip.frameCount()).isEqualTo(2);
            assertThat(clip.framesPerSecond()).isEqualTo(5);
        }
        byte[] memo = Files.readAllBytes(asReleased("0010-memo.wav"));
        assertThat(Files.readAllBytes(roll.folder().resolve("0010-memo.wav")))
                .containsSequence(Arrays.copyOfRange(memo, 8, memo.length));
    }

    @Test
    void aNewDateKeepsTheOldColourAndAPaintingIsLeftAlone() throws IOException {
        byte[] painting = paint(roll.folder().resolve("0001.jpg"));

        Roll dated =
                editor(roll).setDate(LocalDateTime.of(2001, 12, 24, 18, 30)).await();

        assertThat(dated.files().retouch(item(dated, 1)).orElseThrow())
                .hasFileName("0001.jpg")
                .hasBinaryContent(painting);
        assertThat(pixels(roll.folder().resolve("0002.jpg"))).isEqualTo(pixels(asReleased("0002.jpg")));
        assertThat(roll.folder().resolve("0002.jpg"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("2001:12:24 18:30:00");
        assertThat(roll.folder().resolve("kept/0002.jpg")).hasSameBinaryContentAs(asReleased("0002.jpg"));
    }

    @Test
    void anEntryThatWasTakenForAMemoIsDevelopedAsThePictureThatItIs() throws IOException {
        retype(roll, "\"width\": 0,(\\s*)\"height\": 0", "\"width\": 175,$1\"height\": 126");
        Roll retyped = reread(roll);
        assertThat(retyped.files().developedFile(item(retyped, 10))).isEmpty();

        editor(retyped).setDevelop(item(retyped, 10), warmth(0)).await();

        assertThat(roll.folder().resolve("0010.jpg")).exists();
        assertThat(roll.folder().resolve("0010-memo.wav")).hasSameBinaryContentAs(asReleased("0010-memo.wav"));
    }

    @Test
    void theSettingsOpenWhole(@TempDir Path home) throws IOException {
        AppFolders folders = AppFolders.under(home);
        Destinations.createFolderFor(folders.settingsFile());
        Files.copy(released.resolve("settings.json"), folders.settingsFile());

        SettingsFile.Loaded loaded = new SettingsFile(folders).load();

        WindowSettings window =
                WindowSettings.DEFAULT.withTheme(WindowSettings.Theme.DARK).withSize(1364, 744, false);
        assertThat(loaded.settings()).isEqualTo(Settings.DEFAULT.with(window));
        assertThat(loaded.problem()).isEmpty();
    }

    @Test
    void theSoundBankOpensWhole() throws IOException {
        SoundBank bank = BankFile.read(released.resolve("bank.dcbank"));

        assertThat(bank.sounds()).containsOnlyKeys(SoundEvent.GOOD_PICTURE);
        BankSound sound = bank.sound(SoundEvent.GOOD_PICTURE).orElseThrow();
        assertThat(sound.name()).isEqualTo("t.wav");
        assertThat(sound.edit().normalise()).isTrue();
        assertThat(sound.cameraSamples()).hasSize(Sound.CAMERA_RATE_HZ / 5);
    }

    @Test
    void theEepromAndRegisterFilesOpenWhole() throws IOException {
        Path eeprom = released.resolve("eeprom.json");
        Path registers = released.resolve("registers.json");
        Path again = folder.resolve("again.json");

        Files.write(again, Json.bytes(EepromJson.toJson(EepromJson.read(eeprom))));
        assertThat(json(again).properties()).containsAll(json(eeprom).properties());

        RegisterFile.save(again, Stv0974Map.MAP, RegisterFile.load(registers, Stv0974Map.MAP, RegisterValues.POWER_ON));
        assertThat(json(again).path("settings").properties())
                .containsAll(json(registers).path("settings").properties());
    }
}
