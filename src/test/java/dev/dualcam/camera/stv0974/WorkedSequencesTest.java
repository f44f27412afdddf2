package dev.dualcam.camera.stv0974;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Control;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.registers.Patches;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.ScaleFactor;
import dev.dualcam.camera.stv0974.stream.FrameSize;
import dev.dualcam.common.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The datasheet's own examples, as bytes on the I2C bus. Reserved bits are set first, to show that they are kept. */
class WorkedSequencesTest {
    private WiredModule module;

    @TempDir
    Path folder;

    @BeforeEach
    void wake() throws IOException {
        module = new WiredModule().set("mode=idle");
        module.emulator.poke(0x8A43, 0xA8);
        module.emulator.poke(0x8A44, 0xC5);
        module.emulator.poke(0x8A45, 0x13);
        module.emulator.poke(0x88D4, 0x50);
        module.written.clear();
    }

    @AfterEach
    void theChipIgnoredNothing() {
        assertThat(module.emulator.forbiddenWrites()).isZero();
    }

    @Test
    void torchIsLitInIdleAndPutOutWhileLive() throws IOException {
        Lamp lamp = new Lamp(module.chip);
        lamp.lightTorch();
        module.chip.enter(ChipMode.LIVE);
        lamp.extinguishTorch();

        assertThat(module.written).containsExactly("8A 44 85", "8A 43 AF", "A0 08 04", "8A 43 A8");
    }

    @Test
    void flashFiresOnceAndTheChipGoesBackToIdle() throws IOException {
        module.set("flash-polarity=active low", "flash-length=8 lines");
        new Lamp(module.chip).flash();

        assertThat(module.written).containsExactly("8A 45 53", "88 D4 57", "A1 04 00", "A5 00 05", "A0 08 06");
        await().until(() -> module.chip.mode() == ChipMode.IDLE);
    }

    @Test
    void mmsZoomStepsThroughSixFactorsAt160By120() throws IOException {
        try (LiveStream stream = module.start("qqvga")) {
            module.written.clear();
            for (int step = 1; step <= 5; step++) {
                stream.set("zoom", step);
            }
            assertThat(stream.controls())
                    .filteredOn(control -> control.id().equals("zoom"))
                    .flatExtracting(Control::choices)
                    .containsExactly("1x", "1.33x", "1.6x", "2x", "2.67x", "4x");
            assertThat(module.written)
                    .containsExactly(
                            "80 69 00",
                            "80 6A A0",
                            "80 6B 00",
                            "80 6C 78",
                            "80 6D 03",
                            "A1 01 07",
                            "80 6D 08",
                            "80 6D 02",
                            "80 6D 07",
                            "80 6D 01");
        }
    }

    @Test
    void everyFactorIsAvailableAt96By80() {
        assertThat(ScaleFactor.fitting(new FrameSize(96, 80)))
                .extracting(ScaleFactor::divisor)
                .containsExactly(6.0, 5.0, 4.0, 3.0, 2.5, 2.0, 1.5, 1.0);
    }

    @Test
    void modesWithNoDirectTransitionGoThroughIdle() throws IOException {
        module.set("mode=viewfinder", "mode=live", "mode=sleep", "mode=viewfinder", "mode=capture");

        assertThat(module.written)
                .extracting(write -> write.replace("A0 08 0", ""))
                .containsExactly("2", "4", "1", "0", "1", "2", "3");
    }

    @Test
    void patchesAreDisabledLoadedAndEnabled() throws IOException {
        int count = load(
                "{\"address\": \"0x1234\", \"code\": \"02 8F\"}, {\"address\": 16, \"offset\": 511, \"code\": \"22\"}");

        assertThat(count).isEqualTo(2);
        assertThat(module.written)
                .containsExactly(
                        "84 BF 02",
                        "84 80 12",
                        "84 81 34",
                        "84 A0 80",
                        "84 A1 00",
                        "86 00 02",
                        "86 01 8F",
                        "84 82 00",
                        "84 83 10",
                        "84 A2 81",
                        "84 A3 FF",
                        "87 FF 22",
                        "84 BF 01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"address": 1, "offset": 511, "code": "0000"}                                | runs past the 512 bytes
            {"address": 1, "code": "0000"}, {"address": 2, "offset": 1, "code": "00"}    | patch 2: it overlaps
            {"address": "1234", "code": "00"}                                            | must be a 16-bit number
            {"address": 1, "code": "0"}                                                  | bytes in hex
            {"address": 1, "code": 12}                                                   | bytes in hex
            1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1                                              | 1 to 15 patches
            """)
    void aWrongPatchFileWritesNothing(String patches, String reason) {
        assertThatThrownBy(() -> load(patches))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
        assertThat(module.written).isEmpty();
    }

    @Test
    void patchesAreRefusedWhileLive() throws IOException {
        module.set("mode=live");
        assertThatThrownBy(() -> load("{\"address\": 1, \"code\": \"00\"}"))
                .hasMessageContaining("only in sleep or idle");
    }

    private int load(String patches) throws IOException {
        Path file = Files.writeString(
                folder.resolve("patch.json"),
                "{\"version\": 1, \"chip\": \"stv0974\", \"patches\": [" + patches + "]}");
        return module.camera.capability(Patches.class).orElseThrow().load(file);
    }
}
