package dev.dualcam.service.recover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.contents.SaveStatus;
import dev.dualcam.service.download.Downloader;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recovery leaves out what the library has, and nothing else. */
class SavedFindsTest {

    private static final StillFormat QCIF = StillFormat.QCIF;
    private static final int SIZE = QCIF.sizeBytes();
    private static final List<Entry> THREE = Entries.pictures(QCIF, 3, 1);

    @TempDir
    Path folder;

    @Test
    void afterSavingAndErasingOnlyWhatWasNeverSavedComesBack() throws IOException {
        Stv0680Emulator emulator =
                camera().takePictures(2).load(List.of(Entries.memo(8000, 1))).takeClip(4);
        save(emulator.entries());
        List<Entry> unsaved = emulator.takePictures(1).entries().subList(7, 8);
        emulator.body().clear();

        Recovery.Result result = recover(emulator, false);

        assertThat(Entries.hashesOnDisk(result.roll().folder())).isEqualTo(Entries.hashes(unsaved));
        assertThat(result.leftOut()).isEqualTo(6);
        assertThat(recover(emulator, false).pictures()).isZero();
        assertThat(recover(emulator, true).pictures()).isEqualTo(7);
    }

    @Test
    void anotherShotOfTheSameSceneIsNew() throws IOException {
        Stv0680Emulator emulator = new Stv0680Emulator(
                        Stv0680Spec.cif().withMegabits(16).withScene(Scenes.colourChecker()))
                .takePictures(2);
        List<Entry> both = emulator.entries();
        save(both.subList(0, 1));

        assertThat(status(dump(both), new Placement(StillFormat.CIF.sizeBytes(), StillFormat.CIF)))
                .isEqualTo(SaveStatus.NEW);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1781, -356, -2, 1, 89, 356, 1780})
    void aFindThatIsPlacedALittleOutIsStillTheSavedPicture(int bytesOut) throws IOException {
        save(THREE.subList(1, 2));
        byte[] dump = dump(THREE);

        assertThat(status(dump, new Placement(SIZE + bytesOut, QCIF))).isEqualTo(SaveStatus.SAVED);
        assertThat(status(dump, new Placement(Math.abs(bytesOut), QCIF))).isEqualTo(SaveStatus.NEW);
    }

    @Test
    void aFindAcrossTwoPicturesIsSavedOnlyIfBothAre() throws IOException {
        save(THREE.subList(0, 2));

        assertThat(status(dump(THREE), new Placement(SIZE / 2, QCIF))).isEqualTo(SaveStatus.SAVED);
        assertThat(status(dump(THREE), new Placement(SIZE + SIZE / 2, QCIF))).isEqualTo(SaveStatus.NEW);
    }

    @Test
    void noiseOnTheSerialLineDoesNotMakeASavedPictureNew() throws IOException {
        save(THREE);
        byte[] dump = dump(THREE);
        for (int at = 0; at < dump.length; at += 5000) {
            dump[at] ^= 4;
        }
        assertThat(status(dump, new Placement(SIZE, QCIF))).isEqualTo(SaveStatus.SAVED);
    }

    @Test
    void picturesThatShareOnlyABurntOutSkyAreNotTheSame() throws IOException {
        List<Entry> skies = Entries.pictures(QCIF, 2, 3);
        skies.forEach(sky -> Arrays.fill(sky.bytes(), 0, SIZE * 92 / 100, (byte) 254));
        save(skies.subList(0, 1));

        assertThat(status(dump(skies), new Placement(2, QCIF))).isEqualTo(SaveStatus.SAVED);
        assertThat(status(dump(skies), new Placement(SIZE, QCIF))).isEqualTo(SaveStatus.NEW);
    }

    @Test
    void aDamagedCopyIsNoCopyAndADeletedOneIsNamed() throws IOException {
        Roll roll = save(THREE);
        Path damaged = roll.folder().resolve("raw/0001.bin");
        byte[] bytes = Files.readAllBytes(damaged);
        bytes[7] ^= 1;
        Files.write(damaged, bytes);
        new RollEditors()
                .of(new Library(folder), roll)
                .delete(roll.items().subList(1, 2))
                .await();

        assertThat(status(dump(THREE), new Placement(0, QCIF))).isEqualTo(SaveStatus.NEW);
        assertThat(status(dump(THREE), new Placement(SIZE, QCIF))).isEqualTo(SaveStatus.RECENTLY_DELETED);
        assertThat(status(dump(THREE), new Placement(SIZE + 2, QCIF))).isEqualTo(SaveStatus.RECENTLY_DELETED);
    }

    private static Stv0680Emulator camera() {
        return new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16));
    }

    private static byte[] dump(List<Entry> entries) {
        ByteBuffer memory = ByteBuffer.allocate(entries.size() * entries.get(0).bytes().length + 4096);
        entries.forEach(entry -> memory.put(entry.bytes()));
        return memory.array();
    }

    private SaveStatus status(byte[] dump, Placement place) throws IOException {
        return SavedStretches.in(dump, new Library(folder), Progress.NONE).statusOf(place);
    }

    private Roll save(List<Entry> entries) throws IOException {
        try (Camera camera = Wire.USB.open(Wire.holding(entries))) {
            return new Downloader(new Library(folder))
                    .download(camera, Quick.EVERYTHING, Progress.NONE)
                    .rolls()
                    .get(0);
        }
    }

    private Recovery.Result recover(Stv0680Emulator emulator, boolean all) throws IOException {
        try (Camera camera = Wire.USB.open(emulator)) {
            return new Recovery(new RollEditors(), new Library(folder)).run(camera, Quick.OUTPUT, all, Progress.NONE);
        }
    }
}
