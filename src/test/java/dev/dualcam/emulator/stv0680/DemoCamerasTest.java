package dev.dualcam.emulator.stv0680;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.Sha256;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.EntryKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemoCamerasTest {
    @ParameterizedTest
    @CsvSource({"stv0681-cif,cif", "stv0681-vga,vga"})
    void holdsItsSampleRollWholeEvenInTheSmallMemory(String model, String name) throws IOException {
        Roll roll = Roll.open(Path.of("sample-captures", name));
        List<Entry> entries =
                DemoCameras.create(DemoCameras.spec(model).withMegabits(16)).entries();

        assertThat(roll.camera().simulated()).isTrue();
        assertThat(entries)
                .extracting(Entry::header)
                .containsExactlyElementsOf(roll.manifest().entries().stream()
                        .map(entry -> entry.header().orElseThrow())
                        .toList());
        assertThat(entries)
                .extracting(entry -> Sha256.of(entry.bytes()))
                .containsExactlyElementsOf(roll.manifest().entries().stream()
                        .map(RollEntry::sha256)
                        .toList());
    }

    @Test
    void theDefaultHoldsTwelvePicturesAClipAndTwoMemos() throws IOException {
        Map<EntryKind, Long> counts = DemoCameras.create(DemoCameras.MODELS.get(0)).body().headers().stream()
                .collect(Collectors.groupingBy(EntryHeader::kind, Collectors.counting()));
        assertThat(counts).isEqualTo(Map.of(EntryKind.PICTURE, 12L, EntryKind.CLIP_FRAME, 25L, EntryKind.MEMO, 2L));
    }

    @Test
    void linksRunAtTheDatasheetsSpeeds() throws IOException {
        Stv0680Emulator cif = DemoCameras.create(DemoCameras.CIF);
        assertThat(cif.usb().bulkNanosPerByte() * 103_952).isCloseTo(0.15e9, Offset.offset(1.0));
        assertThat(DemoCameras.create(DemoCameras.VGA).usb().bulkNanosPerByte() * 311_696)
                .isCloseTo(0.6e9, Offset.offset(1.0));
        assertThat(cif.serial().nanosPerByte() * 11_520).isCloseTo(1e9, Offset.offset(1.0));
    }
}
