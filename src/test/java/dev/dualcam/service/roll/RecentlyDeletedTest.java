package dev.dualcam.service.roll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.format.video.Footage;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.clip.Clip;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.media.Picture;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.download.DownloadResult;
import dev.dualcam.service.download.Downloader;
import dev.dualcam.service.live.record.LiveRoll;
import dev.dualcam.service.safety.Eraser;
import dev.dualcam.service.safety.Erasure;
import dev.dualcam.service.safety.UnsavedEntriesException;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecentlyDeletedTest extends RollTest {
    private RecentlyDeleted bin() {
        return new RecentlyDeleted(library, editors);
    }

    private RecentlyDeleted.Emptied empty() throws IOException {
        return bin().empty(bin().list(), Progress.NONE);
    }

    private DownloadResult download(Stv0680Emulator emulator) throws IOException {
        try (Camera camera = Wire.USB.open(emulator)) {
            return new Downloader(editors, library).download(camera, Quick.EVERYTHING, Progress.NONE);
        }
    }

    private void erase(Stv0680Emulator emulator) throws IOException {
        try (Camera camera = Wire.USB.open(emulator)) {
            new Eraser(library).erase(camera, Erasure.all(), Progress.NONE);
        }
    }

    @Test
    void restoringPutsBackEveryByte() throws IOException {
        Roll roll = save(MIXED);
        List<String> names = Entries.names(folder);
        byte[] manifest = Files.readAllBytes(roll.folder().resolve(Roll.MANIFEST));

        Roll without =
                editor(roll).delete(List.of(item(roll, 1), item(roll, 3))).await();
        assertThat(without.items()).extracting(Item::number).containsExactly(2, 5);
        assertThat(roll.folder().resolve("0001.jpg")).doesNotExist();
        assertThat(without.deletedItems())
                .allMatch(item -> without.files().developedFile(item).isPresent());
        editor(roll).deleteRoll().await();
        assertThat(library.scan().rolls()).isEmpty();
        assertThat(bin().list()).singleElement().matches(RecentlyDeleted.Deleted::wholeRoll);

        editor(roll).restoreRoll().await();
        editor(roll).restore(roll.items()).await();

        assertThat(Entries.names(folder)).isEqualTo(names);
        assertThat(roll.folder().resolve(Roll.MANIFEST)).hasBinaryContent(manifest);
        assertThat(folder.resolve("Recently deleted")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatIsDeletedCountsAsSavedUntilItIsEmptied(boolean wholeRoll) throws IOException {
        Roll roll = save(MIXED);
        (wholeRoll ? editor(roll).deleteRoll() : editor(roll).delete(roll.items())).await();

        Stv0680Emulator erased = Wire.holding(MIXED);
        assertThat(download(erased).saved()).isEmpty();
        erase(erased);
        assertThat(erased.entries()).isEmpty();

        assertThat(empty()).isEqualTo(new RecentlyDeleted.Emptied(4, List.of(), List.of()));
        assertThat(Entries.names(folder)).containsExactly(".dualcam.lock");
        assertThatThrownBy(() -> erase(Wire.holding(MIXED))).isInstanceOf(UnsavedEntriesException.class);
        assertThatCode(editors::close).doesNotThrowAnyException();
    }

    @Test
    void emptyingNamesWhatHasNoOtherWholeCopy() throws IOException {
        Roll roll = save(MIXED);
        // Picture 1 has a good copy, picture 2 a damaged one, and the clip a copy of one frame.
        Roll copies = save(MIXED.subList(0, 3));
        Files.writeString(copies.folder().resolve("raw/0002.bin"), "damaged");
        editor(roll).deleteRoll().await();

        assertThat(bin().onlyCopies(bin().list()))
                .flatExtracting(RecentlyDeleted.Deleted::items)
                .extracting(Item::number)
                .containsExactly(2, 3, 5);

        editor(copies).delete(List.of(item(copies, 1))).await();
        assertThat(bin().onlyCopies(bin().list()))
                .flatExtracting(RecentlyDeleted.Deleted::items)
                .hasSize(5);
    }

    @Test
    void emptyingKeepsWhatDualcamDidNotWrite() throws IOException {
        Roll roll = save(MIXED);
        byte[] painting = paint(roll.folder().resolve("0001.jpg"));
        Files.writeString(roll.folder().resolve("notes.txt"), "mine");

        editor(roll).delete(List.of(item(roll, 1))).await();
        assertThat(empty().kept())
                .singleElement()
                .satisfies(file -> assertThat(file).hasBinaryContent(painting));

        editor(roll).deleteRoll().await();
        Path kept = empty().kept().get(0);
        assertThat(Entries.names(kept)).containsExactly("kept/0001.jpg", "notes.txt");
        assertThat(library.rollFolders()).isEmpty();
    }

    @Test
    void whatWasRestoredSinceItWasListedIsNotEmptied() throws IOException {
        Roll one = save(MIXED);
        Roll other = save(Entries.pictures(StillFormat.QCIF, 1, 9));
        editor(one).delete(one.items()).await();
        editor(other).deleteRoll().await();
        List<RecentlyDeleted.Deleted> listed = bin().list();
        editor(one).restore(one.items()).await();
        editor(other).restoreRoll().await();

        assertThat(bin().empty(listed, Progress.NONE).items()).isZero();
        assertThat(Entries.hashesOnDisk(folder)).hasSize(MIXED.size() + 1);
    }

    @Test
    void restoringNeverReplacesWhatHasTakenTheName() throws IOException {
        Roll roll = save(MIXED, Quick.OUTPUT.withRollName("Trip"));
        editor(roll).delete(List.of(item(roll, 1))).await();
        Files.writeString(roll.folder().resolve("0001.jpg"), "mine");
        editor(roll).restore(List.of(item(roll, 1))).await();
        Roll deleted = editor(roll).deleteRoll().await();
        Roll namesake = save(Entries.pictures(StillFormat.QCIF, 1, 9), Quick.OUTPUT.withRollName("Trip"));

        Roll back = editor(deleted).restoreRoll().await();

        assertThat(List.of(namesake.name(), back.name(), back.title())).containsExactly("Trip", "Trip (2)", "Trip");
        assertThat(back.folder().resolve("0001.jpg")).hasContent("mine");
        assertThat(item(back, 1).first().developed()).isEqualTo("0001 (2).jpg");
    }

    @Test
    void aMemoDoesNotPassToAnEarlierClip() throws IOException {
        Roll roll = save(List.of(MIXED.get(2), MIXED.get(3), MIXED.get(0), MIXED.get(4)));
        editor(roll)
                .changeMemo(item(roll, 4), MemoSettings.DEFAULT, MemoSettings.DEFAULT.withAttached(true))
                .await();

        Roll deleted = editor(roll).delete(List.of(item(roll, 3))).await();
        assertThat(Memos.attachedTo(deleted, item(deleted, 1))).isEmpty();
        empty();
        assertThat(Memos.attachedTo(reread(roll), item(deleted, 1))).isEmpty();
    }

    @Test
    void aRecordingIsDeletedRestoredAndEmptiedLikeTheRest() throws IOException {
        new LiveRoll(editors, library, RollCamera.UNKNOWN, Quick.OUTPUT)
                .addClip(new Clip(Footage.of(List.of(16), side -> Picture.black(side, side)), 5, null), Progress.NONE);
        Roll roll = library.scan().rolls().get(0);
        Path video = roll.folder().resolve("0001-video.avi");
        byte[] recorded = Files.readAllBytes(video);

        editor(roll).setCaption(item(roll, 1), "An original").await();
        editor(roll).delete(roll.items()).await();
        assertThat(video).doesNotExist();
        Files.delete(roll.folder().resolve(Roll.MANIFEST));
        assertThat(editors.rebuild(library, roll.folder()).deletedItems()).hasSize(1);
        editor(roll).restore(roll.items()).await();
        assertThat(video).hasBinaryContent(recorded);

        editor(roll).delete(roll.items()).await();
        empty();
        assertThat(roll.folder()).doesNotExist();
    }

    @Test
    void aRollCanBeDeletedAndEmptiedOnAFullDisk() throws IOException {
        Roll roll = save(MIXED);
        disk.refuse(file -> true);

        editor(roll).deleteRoll().await();

        assertThat(empty().items()).isEqualTo(4);
        assertThat(Entries.names(folder)).containsExactly(".dualcam.lock");
    }
}
