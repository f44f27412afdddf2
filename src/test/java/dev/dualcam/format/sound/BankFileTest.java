package dev.dualcam.format.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.common.BadInputException;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.sound.SoundEdit;
import dev.dualcam.testing.Sox;
import dev.dualcam.testing.Tones;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BankFileTest {
    private static final SoundEdit EDIT = new SoundEdit(0.1, 0.4, 0.01, 0.05, -3, true);
    private static final SoundBank BANK = SoundBank.EMPTY
            .with(SoundEvent.GOOD_PICTURE, new BankSound("Déclic 音", Tones.sine(700, 1.2, 0.5, 11_025), EDIT))
            .with(SoundEvent.LOW_POWER, new BankSound("Hum", Tones.sine(90, 0.3, 0.2, 11_025), SoundEdit.NONE));

    private Path file;

    @BeforeEach
    void save(@TempDir Path folder) throws IOException {
        file = folder.resolve("my bank.dcbank");
        BankFile.write(BANK, file);
    }

    private void editIndex(String from, String to) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path index = zip.getPath("bank.json");
            assertThat(Files.readString(index)).contains(from);
            Files.writeString(
                    index, "\uFEFF" + Files.readString(index).replace(from, to).replace("\n", "\r\n"));
        }
    }

    @Test
    void sourcesAndEditsComeBackExactly() throws IOException {
        SoundBank read = BankFile.read(file);

        assertThat(read).usingRecursiveComparison().isEqualTo(BANK);
        assertThat(read.forCamera()).isEqualTo(BANK.forCamera());
    }

    @Test
    void otherProgramsCanReadTheSourcesInside() throws Exception {
        Path source = file.resolveSibling("source.wav");
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.copy(zip.getPath("sounds/low-power.wav"), source);
        }

        assertThat(Sox.decode(source).samples())
                .containsExactly(Tones.sine(90, 0.3, 0.2, 11_025).samples(), within(1e-6f));
    }

    @Test
    void aNewerVersionIsRefusedByName() throws IOException {
        editIndex("\"version\": 1", "\"version\": 2");

        assertThatThrownBy(() -> BankFile.read(file))
                .hasMessageContaining("version 2")
                .hasMessageContaining("Update");
    }

    @Test
    void aNameInTheIndexCannotReachAnotherFile() throws IOException {
        editIndex("low-power", "../../secret");

        assertThatThrownBy(() -> BankFile.read(file)).hasMessageContaining("no event called \"../../secret\"");
    }

    @Test
    void aWildEditIsRefused() throws IOException {
        editIndex("-3.0", "1e9");

        assertThatThrownBy(() -> BankFile.read(file)).hasMessageContaining("gain of sounds/good-picture.wav");
    }

    @Test
    void anEntryThatInflatesWithoutEndIsRefused() throws IOException {
        editIndex("Hum", " ".repeat(1 << 20));

        assertThatThrownBy(() -> BankFile.read(file)).hasMessageContaining("too large");
    }

    @Test
    void damageAnywhereIsRefusedOrHarmless() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int position = whole.length - 1; position > 0; position -= position > whole.length - 230 ? 1 : 97) {
            byte[] bent = whole.clone();
            bent[position] ^= 0x55;
            Files.write(file, bent);
            try {
                assertThat(BankFile.read(file).forCamera()).isEqualTo(BANK.forCamera());
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining("my bank.dcbank");
            }
        }
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));
        assertThatThrownBy(() -> BankFile.read(file)).hasMessageContaining("damaged or cut short");
    }

    @ParameterizedTest
    @CsvSource({
        "good-picture.wav, GOOD_PICTURE",
        "Good Picture.MP3, GOOD_PICTURE",
        "Shutter.ogg, GOOD_PICTURE",
        "01_power_off.flac, POWER_OFF",
        "20 my hum.wav, FREQUENCY_60_HZ",
        "Self timer #2.aiff, SELF_TIMER_2",
        "21.wav,",
        "0003-memo.wav,",
        "holiday.mp3,"
    })
    void aFileNamesItsEvent(String name, SoundEvent event) {
        assertThat(EventNames.ofFile(Path.of(name))).isEqualTo(Optional.ofNullable(event));
    }

    @Test
    void theEventsAreThoseOfTheDatasheetsTableInItsOrder() throws IOException {
        List<String> table = List.of(
                "Power On",
                "Power Off",
                "Good picture",
                "Bad picture",
                "Memory full",
                "Self timer #1",
                "Self timer #2",
                "Low resolution",
                "High resolution",
                "Picture delete",
                "Sound delete",
                "Continuous clip delete",
                "Clear memory",
                "Confirm action",
                "Low power",
                "Flashgun ON",
                "Flashgun OFF",
                "Flashgun Trigger",
                "Frequency 50kHz",
                "Frequency 60kHz");

        assertThat(SoundEvent.values()).hasSameSizeAs(table);
        for (String row : table) {
            assertThat(EventNames.parse(row).number()).isEqualTo(table.indexOf(row) + 1);
        }
    }
}
