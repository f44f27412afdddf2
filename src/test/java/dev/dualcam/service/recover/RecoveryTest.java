package dev.dualcam.service.recover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.stv0680.protocol.Opcode;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.stv0680.DemoCameras;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.library.Library;
import dev.dualcam.media.Entry;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.OddFirmware;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecoveryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void bringsBackWhatWasDeletedAndKeepsTheDump(Wire wire) throws IOException {
        Stv0680Emulator emulator = DemoCameras.create(
                DemoCameras.spec(DemoCameras.CIF).withMegabits(16).withPacing(false));
        List<Entry> before = emulator.entries();
        try (Camera camera = wire.open(emulator)) {
            camera.storage().rewindTo(2, new ErasePermit(before.size()));

            Recovery.Result result = new Recovery(new RollEditors(), new Library(folder))
                    .run(camera, Quick.OUTPUT, false, Progress.NONE);

            List<Entry> deleted = before.stream()
                    .skip(2)
                    .filter(entry -> entry.header().format().isPresent())
                    .toList();
            assertThat(Entries.hashesOnDisk(folder))
                    .isEqualTo(Entries.hashes(deleted))
                    .hasSize(result.pictures());
            assertThat(result.roll().folder().resolve("sdram.dump")).hasBinaryContent(emulator.sdram());
            assertThat(result.roll().folder().resolve("0001.jpg")).exists();
            assertThat(emulator.entries()).hasSize(2);
        }
    }

    @Test
    void findsTheSameWithNoHelpFromTheCamerasTable() throws IOException {
        Stv0680Emulator full =
                DemoCameras.create(DemoCameras.spec(DemoCameras.CIF).withPacing(false));
        Stv0680Emulator forgetful = Wire.holding(List.of());
        forgetful.writeSdram(0, full.sdram());
        try (Camera camera = Wire.USB.open(forgetful)) {
            new Recovery(new RollEditors(), new Library(folder)).run(camera, Quick.OUTPUT, false, Progress.NONE);
        }
        assertThat(Entries.hashesOnDisk(folder))
                .isEqualTo(Entries.hashes(full.entries().stream()
                        .filter(entry -> entry.header().format().isPresent())
                        .toList()));
    }

    @Test
    void aTableThatNeverAnswersCostsNoPicture() throws IOException {
        Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16)).takePictures(2);
        List<Entry> before = emulator.entries();
        try (Camera camera = OddFirmware.open(emulator, OddFirmware.ignoring(Opcode.GET_TABLE_ENTRY))) {
            camera.storage().rewindTo(0, new ErasePermit(2));
            new Recovery(new RollEditors(), new Library(folder)).run(camera, Quick.OUTPUT, false, Progress.NONE);
        }

        assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(before));
    }
}
