package dev.dualcam.service.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.Library;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.safety.Gate;
import dev.dualcam.service.safety.UnsavedEntriesException;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GatedConsoleTest {
    @TempDir
    Path folder;

    private final Stv0680Emulator emulator = Wire.holding(Entries.pictures(StillFormat.CIF, 3, 1));

    private Map<String, String> send(int unsavedAccepted, String line) throws IOException {
        try (Camera camera = Wire.USB.open(emulator)) {
            return new GatedConsole(Gate.of(new Library(folder)), unsavedAccepted, false)
                    .send(camera, line, Progress.NONE);
        }
    }

    @Test
    void decodesReplies() throws IOException {
        assertThat(send(0, "ping 55 AA")).containsEntry("reply", "55 aa");
        assertThat(send(0, "0x86")).containsEntry("index", "3").containsEntry("maxImages", "80");
        assertThat(send(0, "CMDID_GET_TABLE_ENTRY 0 1")).containsEntry("address", "103952");
        assertThat(send(0, "upload-image 0 2"))
                .containsEntry("bulkSha256", Sha256.of(emulator.entries().get(2).bytes()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "06",
                "set-image-index 0 2",
                "09",
                "02 0 0 1",
                "01 0 0 1",
                "0b",
                "0c 40 0 1",
                "08 1",
                "05 0 1",
                "89 40 2"
            })
    void whatDestroysDataDoesNotReachACameraWithUnsavedEntries(String line) {
        byte[] before = emulator.sdram();
        assertThatThrownBy(() -> send(0, line)).isInstanceOf(UnsavedEntriesException.class);
        assertThat(emulator.sdram()).isEqualTo(before);
        assertThat(emulator.entries()).hasSize(3);
    }

    @Test
    void aGrabIntoTheLastSlotIsHarmlessUntilTheCameraIsFull() throws IOException {
        assertThat(send(0, "grab-upload 60")).containsEntry("width", "356");
        emulator.load(Entries.pictures(StillFormat.CIF, 77, 2));
        assertThatThrownBy(() -> send(0, "grab-upload 60")).isInstanceOf(UnsavedEntriesException.class);
    }

    @Test
    void consentOpensTheGateButDoesNotCoverTheFlash() throws IOException {
        assertThatThrownBy(() -> send(3, "erase-flash")).hasMessageContaining("--unsafe");
        send(1, "set-image-index 0 2");
        assertThat(emulator.entries()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"frobnicate,not one of", "ping 100,not a byte", "ping 0 0 9,receives 2 bytes", "07 1 0 0,sends 8 bytes"
    })
    void aLineThatMakesNoSenseIsNamed(String line, String words) {
        assertThatThrownBy(() -> send(0, line))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
