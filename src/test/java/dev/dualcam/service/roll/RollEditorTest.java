package dev.dualcam.service.roll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Look;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.format.video.VideoReader;
import dev.dualcam.library.Item;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.library.profile.ProfileStore;
import dev.dualcam.media.Entry;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.live.record.LiveRoll;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Quick;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RollEditorTest extends RollTest {
    private static final LocalDateTime CHRISTMAS = LocalDateTime.of(2001, 12, 24, 18, 30);
    private static final ClipSettings SLOW = new ClipSettings(2, 0, 0);
    private static final MemoSettings ATTACHED = MemoSettings.DEFAULT.withAttached(true);

    private static double rateOf(Path clip) throws IOException {
        try (VideoReader reader = VideoReader.open(clip)) {
            return reader.framesPerSecond();
        }
    }

    private static boolean hasSound(Path clip) throws IOException {
        try (VideoReader reader = VideoReader.open(clip)) {
            return reader.sound().isPresent();
        }
    }

    @Test
    void changesFromStaleCopiesAllLand() throws IOException {
        Roll stale = save(MIXED);
        editor(stale).setDevelop(item(stale, 1), warmth(30)).await();
        retype(stale, "\"number\": 2,", "\"number\": 2, \"caption\": \"typed\",");
        editor(stale).changeClip(item(stale, 3), ClipSettings.DEFAULT, SLOW).await();
        editor(stale).setDate(CHRISTMAS).await();

        Roll now = reread(stale);
        assertThat(RollDeveloper.settings(item(now, 1))).isEqualTo(warmth(30));
        assertThat(item(now, 2).caption()).isEqualTo("typed");
        assertThat(rateOf(now.folder().resolve("0003-clip.avi"))).isEqualTo(2);
        assertThat(now.date()).isEqualTo(CHRISTMAS);
    }

    @Test
    void editsThatWaitAreSeenAtOnceWrittenTogetherAndFlushedOnQuitting() throws IOException {
        Roll roll = save(MIXED);
        RollEditors idle = new RollEditors(neverRun -> {});
        List<String> written = new ArrayList<>();
        disk.refuse(file -> !written.add(file.getFileName().toString()));
        for (int amount = 1; amount <= 20; amount++) {
            idle.of(library, roll).setDevelop(item(roll, 1), warmth(amount));
        }
        assertThat(RollDeveloper.settings(item(idle.of(library, roll).latest(), 1)))
                .isEqualTo(warmth(20));
        assertThat(written).isEmpty();

        idle.close();

        assertThat(written).containsExactly("roll.json", "0001.jpg");
        assertThat(RollDeveloper.settings(item(reread(roll), 1))).isEqualTo(warmth(20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"roll.json", ".avi"})
    void aClipOrMemoSaveThatFailsIsKeptAndTriedAgain(String failing) throws IOException {
        Roll roll = save(MIXED);
        disk.refuse(file -> file.toString().endsWith(failing));
        assertThatThrownBy(editor(roll).changeClip(item(roll, 3), ClipSettings.DEFAULT, SLOW)::await)
                .hasMessageContaining("No space");
        assertThatThrownBy(editor(roll).changeMemo(item(roll, 5), MemoSettings.DEFAULT, ATTACHED)::await)
                .hasMessageContaining("No space");
        letTimePass();
        assertThatThrownBy(editors::flush).hasMessageContaining(roll.name() + " are not saved");

        disk.heal();
        letTimePass();

        assertThat(Memos.settings(item(reread(roll), 5))).isEqualTo(ATTACHED);
        assertThat(rateOf(roll.folder().resolve("0003-clip.avi"))).isEqualTo(2);
        assertThat(hasSound(roll.folder().resolve("0003-clip.avi"))).isTrue();
        assertThat(retries).isEmpty();
    }

    @Test
    void aKeptEditFollowsItsRollAndNeverOverrulesANewerOne() throws IOException {
        Roll roll = save(MIXED);
        disk.refuse(file -> true);
        editor(roll).setCaption(item(roll, 1), "older");
        editor(roll).setCaption(item(roll, 2), "kept");
        disk.heal();
        Roll moved = Roll.open(Files.move(
                roll.folder(), Files.createDirectory(folder.resolve("2001")).resolve("Moved")));

        editor(moved).setCaption(item(moved, 1), "newer").await();
        letTimePass();

        assertThat(reread(moved).items()).extracting(Item::caption).startsWith("newer", "kept");
    }

    @Test
    void anEditNeverLandsInAnotherRollThatTookTheFolder() throws IOException {
        Roll roll = save(MIXED);
        Roll other = save(Entries.pictures(StillFormat.QCIF, 1, 9));
        PatientFiles.deleteTree(roll.folder());
        Files.move(other.folder(), roll.folder());

        assertThatThrownBy(editor(roll).setDate(CHRISTMAS)::await).isInstanceOf(RollGoneException.class);
        assertThat(reread(roll).manifest()).isEqualTo(other.manifest());
    }

    @Test
    void aRollThatHasGoneIsNotMistakenForOneWithTheSamePictures() throws IOException {
        Roll gone = save(MIXED.subList(0, 1));
        List<Path> others = List.of(
                save(MIXED.subList(0, 1)).folder(), save(MIXED.subList(0, 2)).folder());
        PatientFiles.deleteTree(gone.folder());

        assertThatThrownBy(editor(gone).deleteRoll()::await).isInstanceOf(RollGoneException.class);
        assertThat(library.rollFolders()).containsExactlyInAnyOrderElementsOf(others);
    }

    @Test
    void anEditDuringADownloadOutlivesItsLook() throws IOException {
        RollOutput vivid = Quick.OUTPUT.withLook(Optional.of(Look.VIVID));
        List<Entry> pictures = Entries.pictures(StillFormat.QCIF, 3, 1);
        Roll done;
        try (RollFiller filler = editors.newRoll(library, Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN, vivid)) {
            for (int i = 0; i < pictures.size(); i++) {
                filler.add(
                        i + 1,
                        RollEntry.Source.of(pictures.get(i).header()),
                        pictures.get(i).bytes());
            }
            Roll seen = reread(filler.roll());
            filler.await(List.of(filler.develop(item(seen, 1))), Progress.NONE);
            editor(seen).setDevelop(item(seen, 1), warmth(40)).await();
            editor(seen).setDevelop(item(seen, 2), DevelopSettings.DEFAULT).await();
            assertThatThrownBy(editor(seen).deleteRoll()::await).hasMessageContaining("still saving");
            done = filler.finish(Progress.NONE);
        }

        assertThat(reread(done).items())
                .extracting(RollDeveloper::settings)
                .containsExactly(
                        warmth(40),
                        DevelopSettings.DEFAULT,
                        DevelopSettings.DEFAULT.withLook(Look.VIVID).withFast(true));
        assertThat(Entries.names(done.folder()))
                .filteredOn(name -> name.endsWith(".jpg"))
                .containsExactly("0001.jpg", "0002.jpg", "0003.jpg");
    }

    @Test
    void anItemWithNoOriginalHoldsUpNoOther() throws IOException {
        Roll roll = save(MIXED);
        int[] before = pixels(roll.folder().resolve("0002.jpg"));
        Files.delete(roll.folder().resolve("raw/0001.bin"));

        assertThatThrownBy(editor(roll).setDevelop(Map.of(item(roll, 1), warmth(50), item(roll, 2), warmth(50)))::await)
                .hasMessageContaining("0001.bin is missing");

        assertThat(pixels(roll.folder().resolve("0002.jpg"))).isNotEqualTo(before);
        assertThat(editor(roll).setDate(CHRISTMAS).await().date()).isEqualTo(CHRISTMAS);
        assertThatCode(editors::close).doesNotThrowAnyException();
    }

    @Test
    void aFileThatCannotBeWrittenFailsNoLaterChangeButIsNotForgotten() throws IOException {
        Roll roll = save(MIXED);
        disk.refuse(file -> file.endsWith("0001.jpg"));
        assertThatThrownBy(editor(roll).setDevelop(item(roll, 1), warmth(5))::await)
                .hasMessageContaining("0001.jpg");

        editor(roll).setCaption(item(roll, 2), "Unaffected").await();

        assertThat(roll.folder().resolve("0002.jpg"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("Unaffected");
        assertThatThrownBy(editors::flush).hasMessageContaining("0001.jpg");
    }

    @Test
    void aRollKeepsItsOwnProfileAndChangesColourOnlyWhenDevelopedAgain(@TempDir Path home) throws IOException {
        ProfileStore store = new ProfileStore(home);
        SensorProfile measured = SensorProfile.DEFAULT.withBlackCode(Fact.measured(60.0, "a covered lens"));
        Roll older = save(MIXED, RollOutput.DEFAULT.withFast(true));
        store.save(RollCamera.UNKNOWN.model(), measured);
        library = library.withProfiles(store);
        Roll newer = save(MIXED, RollOutput.DEFAULT.withFast(true));
        store.forget(RollCamera.UNKNOWN.model());
        Path picture = older.folder().resolve("0001.jpg");
        int[] before = pixels(picture);
        RollDeveloper learnt = editor(older).developer();
        assertThat(editor(older).developer()).isSameAs(learnt);

        editor(older).adoptProfile(newer.files().profile()).await();
        assertThat(older.files().profile()).isEqualTo(measured);
        assertThat(pixels(picture)).isEqualTo(before);

        editor(older).developAgain().await();
        assertThat(pixels(picture))
                .isNotEqualTo(before)
                .isEqualTo(pixels(newer.folder().resolve("0001.jpg")));
    }

    @Test
    void aRenamedRollIsStillReachedThroughItsOldCopy() throws IOException {
        Roll stale = save(MIXED);
        Roll renamed = editor(stale).rename(" Trip 1/2: Zürich? ").await();
        editor(stale).setFavourite(List.of(item(stale, 1)), true).await();

        assertThat(editor(stale).latest().folder()).isEqualTo(renamed.folder());
        assertThat(library.scan().rolls()).singleElement().satisfies(roll -> {
            assertThat(roll.title()).isEqualTo("Trip 1/2: Zürich?");
            assertThat(item(roll, 1).favourite()).isTrue();
        });
    }

    @Test
    void aRenameThatFailsLeavesTheRollAsItWas() throws IOException {
        Roll roll = save(MIXED);
        disk.refuse(file -> true);

        assertThatThrownBy(editor(roll).rename("Trip")::await).hasMessageContaining("No space");
        assertThat(library.rollFolders()).containsExactly(roll.folder());
    }

    @Test
    void whatWasMistypedSurvivesTheNextWrite() throws IOException {
        Roll roll = save(MIXED);
        retype(roll, "\"date\": \"[^\"]*\"", "\"date\": \"last summer\", \"mine\": [1]");
        retype(roll, "\"look\": \"none\"", "\"look\": \"vivd\", \"tint\": \"12\"");
        retype(roll, "\"entries\": \\[", "\"entries\": [{\"note\": \"no number\"},");
        Roll typed = reread(roll);
        assertThat(typed.items()).hasSize(4);
        assertThat(typed.problems()).hasSize(3).anyMatch(line -> line.contains("\"vivd\"") && line.contains("entry 1"));

        DevelopSettings warmer = RollDeveloper.settings(item(typed, 1)).with(Adjustment.WARMTH, 5);
        editor(typed).setDevelop(item(typed, 1), warmer).await();

        assertThat(Files.readString(roll.folder().resolve(Roll.MANIFEST)))
                .contains("last summer", "\"mine\"", "vivd", "no number");
        assertThat(RollDeveloper.settings(item(reread(roll), 1)).adjustments())
                .isEqualTo(Map.of(Adjustment.TINT, 12, Adjustment.WARMTH, 5));

        assertThat(editor(typed).setDate(CHRISTMAS).await().problems()).hasSize(2);
    }

    @Test
    void aLiveRollGoesOnWhateverHappensToItsEarlierItems() throws IOException {
        LiveRoll live = new LiveRoll(editors, library, RollCamera.UNKNOWN, Quick.OUTPUT);
        RawFrame frame = MIXED.get(0).toFrame(false);
        Roll first = live.addStill(frame, DevelopSettings.DEFAULT);
        Files.delete(first.folder().resolve("0001.jpg"));
        PatientFiles.deleteTree(first.folder().resolve("raw"));

        Roll second = live.addStill(frame, DevelopSettings.DEFAULT);
        Path recording = live.open(VideoFormat.MJPEG);
        assertThatThrownBy(editor(second).rename("Too soon")::await).hasMessageContaining("still saving");
        live.closed(recording, List.of(recording));
        assertThat(second.files().developedFile(item(second, 2)))
                .contains(first.folder().resolve("0002.jpg"));
        assertThat(recording).hasFileName("0003-video.avi");

        editor(second).deleteRoll().await();
        Roll afterDeleting = live.addStill(frame, DevelopSettings.DEFAULT);
        assertThat(afterDeleting.isDeleted()).isFalse();

        Files.writeString(afterDeleting.folder().resolve(Roll.MANIFEST), "damaged");
        assertThat(live.addStill(frame, DevelopSettings.DEFAULT).items()).hasSize(1);
    }

    @Test
    void aDiskThatStaysFullIsNotTriedForEver() throws IOException {
        Roll roll = save(MIXED);
        disk.refuse(file -> true);
        editor(roll).setCaption(item(roll, 1), "Kept");
        assertThat(retries).isNotEmpty();

        for (int pause = 0; pause < 10; pause++) {
            letTimePass();
        }
        assertThat(retries).isEmpty();
        disk.heal();
        editors.close();

        assertThat(item(reread(roll), 1).caption()).isEqualTo("Kept");
    }

    @Test
    void anEditFollowsAMovedRollPastAnEmptiedOneThatOnceHadItsFolder() throws IOException {
        Roll first = save(MIXED.subList(0, 1));
        Files.writeString(first.folder().resolve("notes.txt"), "These keep the folder.");
        editor(first).rename("Emptied").await();
        editor(first).delete(first.items()).await();
        RecentlyDeleted bin = new RecentlyDeleted(library, editors);
        bin.empty(bin.list(), Progress.NONE);
        Roll second = Roll.open(Files.move(save(MIXED.subList(1, 2)).folder(), first.folder()));
        editors.index(library).lookAtAll();
        Path moved = Files.move(second.folder(), folder.resolve("Moved"));

        editor(second).setCaption(item(second, 1), "Found").await();

        assertThat(item(Roll.open(moved), 1).caption()).isEqualTo("Found");
    }
}
