package dev.dualcam.service.roll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.format.video.VideoReader;
import dev.dualcam.library.LibraryIndex;
import dev.dualcam.library.OtherFiles;
import dev.dualcam.library.Roll;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.Entries;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a crash, a full disk or another program leaves in a roll is put right soon after the window starts. */
class CatchingUpTest extends RollTest {
    private static final DevelopSettings BRIGHT = warmth(0).with(Adjustment.EXPOSURE_THIRDS, 6);

    private Roll roll;

    @BeforeEach
    void saveARoll() throws IOException {
        roll = save(MIXED);
    }

    private Path file(String name) {
        return roll.folder().resolve(name);
    }

    private void restart() throws IOException {
        assertThat(Restart.catchUp(folder)).as("there was something to do").isTrue();
        assertThat(Restart.catchUp(folder)).as("something is left to do").isFalse();
        Restart.assertInOrder(folder);
    }

    private List<String> unknownFiles() throws IOException {
        LibraryIndex index = new LibraryIndex(folder);
        index.lookAtAll();
        return OtherFiles.unknown(reread(roll), index.fileNames(roll));
    }

    @Test
    void editsAndMarksWhoseFilesWereNeverWrittenReachThem() throws IOException {
        int[] before = pixels(file("0001.jpg"));
        int[] marked = pixels(file("0002.jpg"));
        disk.refuse(file -> !file.endsWith(Roll.MANIFEST));
        editor(roll).setDevelop(item(roll, 1), BRIGHT);
        editor(roll).setFavourite(List.of(item(roll, 2)), true);
        editor(roll).changeMemo(item(roll, 5), MemoSettings.DEFAULT, MemoSettings.DEFAULT.withAttached(true));

        restart();

        assertThat(pixels(file("0001.jpg"))).isNotEqualTo(before);
        assertThat(pixels(file("0002.jpg"))).isEqualTo(marked);
        assertThat(file("0002.jpg")).content(StandardCharsets.ISO_8859_1).contains("Rating>5<");
        try (VideoReader clip = VideoReader.open(file("0003-clip.avi"))) {
            assertThat(clip.sound()).isPresent();
        }
        Restart.assertSameWhenMadeAgain(folder);
    }

    @Test
    void anEditTypedIntoTheManifestIsDevelopedButNeverOverARetouch() throws IOException {
        int[] before = pixels(file("0001.jpg"));
        byte[] painting = paint(file("0002.jpg"));
        retype(roll, "\"look\": \"none\"", "\"look\": \"mono\"");
        retype(roll, "\"look\": \"none\"", "\"look\": \"mono\"");

        restart();

        assertThat(pixels(file("0001.jpg"))).isNotEqualTo(before);
        assertThat(file("0002.jpg")).hasBinaryContent(painting);
    }

    @Test
    void neitherANewProfileNorAnotherLayoutOfTheManifestMakesAFileOutOfDate() throws IOException {
        editor(roll).setDevelop(item(roll, 1), BRIGHT).await();
        editor(roll)
                .adoptProfile(SensorProfile.DEFAULT.withBlackCode(Fact.measured(60.0, "a covered lens")))
                .await();
        retype(roll, "(\"exposure\\w*\"): (\\d)", "$1:\n$2");

        assertThat(Restart.catchUp(folder)).isFalse();
    }

    /** A release that got other hashes would develop every library again. */
    @Test
    void theRecipeOfAnItemNeverChanges() throws IOException {
        Roll dated =
                editor(roll).setDate(LocalDateTime.of(2001, 12, 24, 18, 30)).await();

        assertThat(Recipe.of(dated, item(dated, 1)).text()).isEqualTo("41e2f1e892463503-94769f4a69c790de");
    }

    @Test
    void filesThatADeleteOrARestoreLeftBehindGoWhereTheyBelong() throws IOException {
        editor(roll).delete(List.of(item(roll, 1), item(roll, 2))).await();
        editor(roll).restore(List.of(item(roll, 2))).await();
        Files.move(file("deleted/0001.jpg"), file("0001.jpg"));
        Files.move(file("0002.jpg"), file("deleted/0002.jpg"));
        Files.writeString(file(".dead.partial"), "half");

        restart();

        assertThat(Entries.names(roll.folder()))
                .contains("deleted/0001.jpg", "0002.jpg")
                .doesNotContain("0001.jpg", ".dead.partial");
    }

    @Test
    void aFileThatIsRenamedIsFollowedAndEditedUnderItsNewName() throws IOException {
        Files.move(file("0001.jpg"), file("Cat.jpg"));
        int[] before = pixels(file("Cat.jpg"));

        restart();
        editor(roll).setDevelop(item(roll, 1), BRIGHT).await();

        assertThat(pixels(file("Cat.jpg"))).isNotEqualTo(before);
        assertThat(file("0001.jpg")).doesNotExist();
        assertThat(unknownFiles()).isEmpty();
    }

    @Test
    void aRenamedRetouchIsFollowedIfItsXmpSaysWhoseItIsAndOtherwiseToldOf() throws IOException {
        byte[] keptItsXmp = Files.readAllBytes(file("0001.jpg"));
        keptItsXmp[keptItsXmp.length - 10] ^= 1;
        Files.delete(file("0001.jpg"));
        Files.write(file("Cat.jpg"), keptItsXmp);
        paint(Files.move(file("0002.jpg"), file("Dog.jpg")));

        restart();

        Roll now = reread(roll);
        assertThat(now.files().retouch(item(now, 1))).contains(file("Cat.jpg"));
        assertThat(file("Cat.jpg")).hasBinaryContent(keptItsXmp);
        assertThat(unknownFiles()).containsExactly("Dog.jpg");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "roll.sync-conflict-20261224-183000-ABCDEFG.json",
                "roll (Anna's conflicted copy 2026-12-24).json",
                "roll (conflicted copy 2026-12-24 183000).json",
                "roll-LAPTOP-4F2K.json",
                "roll 2.json"
            })
    void aSyncProgramsCopyIsNoticedAndMergedWithNoWordsLost(String name) throws IOException {
        byte[] common = Files.readAllBytes(file(Roll.MANIFEST));
        editor(roll).setCaption(item(roll, 1), "Theirs alone").await();
        editor(roll).setCaption(item(roll, 2), "Theirs").await();
        Files.move(file(Roll.MANIFEST), file(name));
        Files.write(file(Roll.MANIFEST), common);
        editor(roll).setCaption(item(roll, 2), "Ours").await();
        LibraryIndex index = editors.index(library);
        index.look();
        assertThat(index.conflicted()).hasSize(1);
        List<String> toldByADownload = new ArrayList<>();
        editors.repair(library, toldByADownload::add);
        assertThat(toldByADownload).singleElement().asString().contains(name);

        Roll merged = editor(roll).mergeConflictCopies().await();
        index.look();

        assertThat(item(merged, 1).caption()).isEqualTo("Theirs alone");
        assertThat(item(merged, 2).caption()).contains("Ours", "Theirs");
        assertThat(index.conflicted()).isEmpty();
        assertThat(file("kept").resolve(name)).exists();
        Restart.assertInOrder(folder);
    }

    @Test
    void aCopyFromAnotherRollIsNotMerged() throws IOException {
        Roll other = save(Entries.pictures(StillFormat.QCIF, 1, 9));
        Files.copy(other.folder().resolve(Roll.MANIFEST), file("roll (1).json"));

        assertThatThrownBy(editor(roll).mergeConflictCopies()::await).hasMessageContaining("of another roll");
        assertThat(reread(roll).manifest()).isEqualTo(roll.manifest());
    }
}
