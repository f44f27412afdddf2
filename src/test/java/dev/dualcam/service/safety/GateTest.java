package dev.dualcam.service.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraChangedException;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.Library;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.download.Downloader;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.OddFirmware;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.Wire;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GateTest {
    private static final List<Entry> THREE = Entries.pictures(StillFormat.QCIF, 3, 1);

    @TempDir
    Path folder;

    private final Stv0680Emulator emulator = Wire.holding(THREE);

    private void save(int... indexes) throws IOException {
        try (Camera camera = Wire.USB.open(emulator)) {
            Set<Integer> only = Arrays.stream(indexes).boxed().collect(Collectors.toSet());
            new Downloader(new Library(folder)).download(camera, Quick.EVERYTHING.withOnly(only), Progress.NONE);
        }
    }

    private Eraser.Result erase(Wire wire, Erasure erasure, FaultInjector faults) throws IOException {
        try (Camera camera = wire.open(emulator, faults)) {
            return new Eraser(new Library(folder)).erase(camera, erasure, Progress.NONE);
        }
    }

    private void assertShut(Erasure erasure, int unsaved) {
        for (Wire wire : Wire.values()) {
            assertThatThrownBy(() -> erase(wire, erasure, FaultInjector.none()))
                    .isInstanceOfSatisfying(
                            UnsavedEntriesException.class,
                            shut -> assertThat(shut.count()).isEqualTo(unsaved));
        }
        assertThat(emulator.timesReceived(0x06)).isZero();
    }

    @Test
    void staysShutWithNoLibraryAndCreatesNone() throws IOException {
        assertShut(Erasure.all(), 3);
        assertThat(Entries.files(folder)).isEmpty();
    }

    @Test
    void consentMustCoverEveryUnsavedEntry() throws IOException {
        save(1);
        assertShut(Erasure.all().losing(1), 2);
        assertThat(erase(Wire.USB, Erasure.all().losing(2), FaultInjector.none())
                        .erasedEntries())
                .isEqualTo(3);
        assertThat(emulator.entries()).isEmpty();
    }

    @Test
    void looksOnlyAtTheEntriesThatWouldGo() throws IOException {
        save(2);
        erase(Wire.SERIAL, Erasure.from(2), FaultInjector.none());
        assertThat(Entries.hashes(emulator.entries())).isEqualTo(Entries.hashes(THREE.subList(0, 2)));
    }

    @Test
    void believesTheDiskAndNotTheManifest() throws IOException {
        save(0, 1, 2);
        Path raw = new Library(folder).rollFolders().get(0).resolve("raw");
        Files.delete(raw.resolve("0001.bin"));
        byte[] rotten = THREE.get(1).bytes().clone();
        rotten[1000] ^= 1;
        Files.write(raw.resolve("0002.bin"), rotten);
        assertShut(Erasure.all(), 2);
    }

    @Test
    void aCopyThatCannotBeFlushedIsNoProof() throws IOException {
        save(0, 1, 2);
        try (Closeable unflushable = PatientFiles.simulateHolds(folder, file -> file.endsWith("0002.bin"))) {
            assertShut(Erasure.all(), 1);
        }
        assertThat(erase(Wire.USB, Erasure.all(), FaultInjector.none()).erasedEntries())
                .isEqualTo(3);
    }

    @Test
    void aPictureTakenJustAfterTheEraseIsNotMistakenForOneThatWasErased() throws IOException {
        save(0, 1, 2);
        Entry large = Entries.picture(StillFormat.CIF, 9);
        try (Camera camera = OddFirmware.open(emulator, request -> {
            if (emulator.entries().isEmpty()) {
                emulator.load(List.of(large));
            }
            return Optional.empty();
        })) {
            assertThat(new Eraser(new Library(folder))
                            .erase(camera, Erasure.all(), Progress.NONE)
                            .rescued())
                    .isEmpty();
        }
        assertThat(Entries.hashes(emulator.entries())).isEqualTo(Entries.hashes(List.of(large)));
    }

    @Test
    void anEarlierReadingDoesNotVouchForAReplacedLastPicture() throws IOException {
        save(0, 1, 2);
        Map<Integer, Erasure.Reading> readings = new HashMap<>();
        for (int index = 0; index < THREE.size(); index++) {
            readings.put(
                    index,
                    new Erasure.Reading(
                            THREE.get(index).header(),
                            Sha256.of(THREE.get(index).bytes())));
        }
        emulator.body().deleteLast();
        emulator.load(List.of(Entries.picture(StillFormat.QCIF, 99)));
        assertShut(Erasure.all().withConfirmed(readings), 1);
    }

    @Test
    void aFlippedByteInTheCheckIsReadAgainRatherThanBelieved() throws IOException {
        save(0, 1, 2);
        FaultInjector faults = new FaultInjector(1).atByte(10_000, Fault.FLIPPED_BYTE);
        assertThat(erase(Wire.SERIAL, Erasure.all(), faults).erasedEntries()).isEqualTo(3);
        assertThat(faults.strikes()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void aPictureTakenAtAnyMomentOfAnEraseSurvives(Wire wire) throws IOException {
        FaultInjector counting = FaultInjector.none();
        erase(wire, Erasure.all().losing(3), counting);
        int rescues = 0;
        for (int moment = 0; moment < counting.transfers(); moment++) {
            emulator.body().clear();
            emulator.load(THREE).body().setLowResolution(true);
            List<String> late = new ArrayList<>();
            FaultInjector shutter = new FaultInjector(1).atTransfer(moment, () -> {
                List<Entry> after = emulator.takePictures(1).entries();
                late.add(Sha256.of(after.get(after.size() - 1).bytes()));
            });
            try {
                rescues +=
                        erase(wire, Erasure.all().losing(3), shutter).rescued().isPresent() ? 1 : 0;
            } catch (UnsavedEntriesException | CameraChangedException refused) {
                assertThat(emulator.entries()).hasSize(4);
            }
            List<String> kept = new ArrayList<>(Entries.hashes(emulator.entries()));
            kept.addAll(Entries.hashesOnDisk(folder));
            assertThat(kept).as("after a press before transfer %d", moment).containsAll(late);
        }
        assertThat(rescues)
                .as("presses that fell between the last look and the erase")
                .isPositive();
    }
}
