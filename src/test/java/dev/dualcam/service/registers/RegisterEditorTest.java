package dev.dualcam.service.registers;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.registers.Assignment;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.registers.WritePlan;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.ImageRegisters;
import dev.dualcam.camera.stv0974.map.Stv0974Map;
import dev.dualcam.common.BadInputException;
import dev.dualcam.emulator.stv0974.Stv0974Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.link.i2c.I2cLink;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.family.Stv0974Family;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegisterEditorTest {
    private static final List<String> SETUP = List.of(
            "clock=9.72",
            "mirror=on",
            "exposure=-0.67",
            "y-floor=-3",
            "mode=idle",
            "torch-pad=enabled",
            "flash-length=4");

    @TempDir
    Path folder;

    private CameraSession session;
    private Stv0974Emulator chip;

    @BeforeEach
    void connect() throws IOException {
        session = new CameraSession(CameraAddress.demo("stv0974"), new Stv0974Family().openDemo("stv0974", Trace.NONE));
        chip = session.emulator(Stv0974Emulator.class).orElseThrow();
    }

    @AfterEach
    void theChipIgnoredNothing() {
        session.close();
        assertThat(chip.forbiddenWrites()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sleep", "idle", "live"})
    void savedSettingsLoadInAnyModeAndTheModeIsKept(String mode) throws IOException {
        Path file = folder.resolve("settings.json");
        RegisterReading saved = at(desk -> {
            desk.set(assignments(SETUP));
            desk.save(file);
        });
        RegisterReading cleared = at(desk -> {
            desk.reset();
            desk.set(assignments(List.of("mode=" + mode)));
        });

        RegisterReading loaded = at(desk -> desk.load(file));

        assertThat(changes(cleared)).isEmpty();
        assertThat(changes(loaded)).hasSize(6).isEqualTo(changes(saved));
        assertThat(loaded.state()).isEqualTo(mode);
    }

    @Test
    void theExportedTableSetsUpAFreshChip() throws IOException {
        Path file = folder.resolve("init.h");
        RegisterReading exported = at(desk -> {
            desk.set(assignments(SETUP));
            desk.export(file);
        });
        session.close();
        connect();
        I2cLink link = chip.i2c();

        Matcher row = Pattern.compile("\\{ 0x(..)(..), 0x(..), 0x(..) },(.*)").matcher(Files.readString(file));
        while (row.find()) {
            byte[] write = HexFormat.of().parseHex(row.group(1) + row.group(2) + row.group(4));
            write[2] |=
                    (byte) (link.writeThenRead(Arrays.copyOf(write, 2), 1)[0] & ~Integer.parseInt(row.group(3), 16));
            link.write(write);
            if (row.group(5).contains("wait until")) {
                await().until(() -> link.writeThenRead(HexFormat.of().parseHex("E007"), 1)[0] == write[2]);
            }
        }

        assertThat(at(desk -> {}).values()).isEqualTo(exported.values());
    }

    @Test
    void settingsThatArriveDuringAFlashDoNotFireItAgain() {
        RegisterValues mirrored = RegisterValues.POWER_ON.with(ImageRegisters.MIRROR_VERTICAL, 1);

        assertThat(WritePlan.between(Stv0974Map.MAP, "flash", RegisterValues.POWER_ON, mirrored)
                        .writes())
                .extracting(write -> write.register().hexIndex() + "=" + write.value())
                .containsExactly("0xA008=1", "0xA203=2");
    }

    @Test
    void oneForbiddenAssignmentStopsThemAll() {
        assertThatThrownBy(() -> at(desk -> desk.set(assignments(List.of("sharpness=1", "mode=live", "clock=13")))))
                .hasMessage(
                        "External clock frequency (0xA004) can be written only in sleep mode, and the chip is in live"
                                + " mode. Set mode to sleep first.");
        assertThat(chip.peek(0xA204)).isEqualTo(12);
        assertThat(chip.mode()).isEqualTo(ChipMode.SLEEP);
    }

    @Test
    void aFileAsNotepadSavesItLoadsAndLeavesTheRestAlone() throws IOException {
        Path file = Files.writeString(
                folder.resolve("mine.json"),
                "\uFEFF{\"version\": 1, \"chip\": \"STV0974\",\r\n// mine\r\n\"settings\": {\"clock\": 13, \"flip\": true,}}",
                StandardCharsets.UTF_16LE);

        RegisterReading reading = at(desk -> {
            desk.set(assignments(List.of("gamma=5")));
            desk.load(file);
        });

        assertThat(changes(reading)).containsExactly("clock=13 MHz", "gamma=5", "flip=on");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 2, "chip": "stv0974", "settings": {}                           | has format version 2
            "version": 1, "chip": "stv0502", "settings": {}                           | is for the chip "stv0502"
            "chip": "stv0974", "settings": {}                                         | is not a file of settings
            "version": 1, "chip": "stv0974", "settings": []                           | must hold names and values
            "version": 1, "chip": "stv0974", "settings": {"gamma": 1, "gama": 1}      | no setting called "gama"
            "version": 1, "chip": "stv0974", "settings": {"gamma": 1, "clock": null}  | clock cannot be "null"
            "version": 1, "chip": "stv0974", "settings": {"gamma": 1, "firmware": 1}  | firmware is read-only
            "version": 1, "chip": "stv0974", "settings": {"mode": "flash"}            | mode is a command
            """)
    void aWrongFileChangesNothing(String content, String reason) throws IOException {
        Path file = Files.writeString(folder.resolve("wrong.json"), "{" + content + "}");

        assertThatThrownBy(() -> at(desk -> desk.load(file)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("wrong.json", reason);
        assertThat(changes(at(desk -> {}))).isEmpty();
    }

    private RegisterReading at(RegisterEditor.Action action) throws IOException {
        return RegisterEditor.submit(session, action).await();
    }

    private static List<String> changes(RegisterReading reading) {
        return reading.map().settings().stream()
                .filter(reading::isChanged)
                .map(setting -> setting.id() + "=" + reading.value(setting).orElseThrow())
                .toList();
    }

    private static List<Assignment> assignments(List<String> texts) throws IOException {
        List<Assignment> assignments = new ArrayList<>();
        for (String text : texts) {
            assignments.add(Assignment.parse(text));
        }
        return assignments;
    }
}
