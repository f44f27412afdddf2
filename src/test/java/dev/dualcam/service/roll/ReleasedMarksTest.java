package dev.dualcam.service.roll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.develop.SensorProfile;
import dev.dualcam.library.Authorship;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.ManifestWriter;
import dev.dualcam.library.Roll;
import dev.dualcam.library.profile.ProfileFile;
import dev.dualcam.testing.Entries;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every release opens what commit ae70293 added: titles, marks, seals, Recently deleted and sensor profiles. */
class ReleasedMarksTest extends RollTest {
    private Path released;
    private Roll roll;

    @BeforeEach
    void copyTheLibrary() throws IOException, URISyntaxException {
        released = Path.of(getClass().getResource("released/ae70293/library").toURI());
        PathUtils.copyDirectory(released, folder, StandardCopyOption.REPLACE_EXISTING);
        roll = Roll.open(folder.resolve("Zoo_ day 1"));
    }

    @Test
    void theRollsOpenWholeAndNothingIsTouched() throws IOException {
        assertThat(Restart.catchUp(folder)).isFalse();

        Library.Contents contents = library.scan();
        assertThat(contents.deleted()).extracting(Roll::title).containsExactly("Blurred");
        assertThat(contents.everyRoll()).hasSize(2).allSatisfy(each -> {
            assertThat(each.problems()).isEmpty();
            assertThat(each.folder().resolve(Roll.MANIFEST))
                    .content(StandardCharsets.UTF_8)
                    .isEqualToIgnoringNewLines(
                            new String(ManifestWriter.write(each.manifest()), StandardCharsets.UTF_8));
            for (Item item : each.everyItem()) {
                assertThat(Authorship.of(each.files().developedFile(item).orElseThrow(), item.first()))
                        .isEqualTo(Authorship.DUALCAM);
            }
        });
        assertThat(roll.title()).isEqualTo("Zoo: day 1");
        assertThat(item(roll, 11).caption()).isEqualTo("Żubr & <calf> 🦬");
        assertThat(item(roll, 11).favourite()).isTrue();
        assertThat(roll.deletedItems()).extracting(Item::number).containsExactly(12);
        assertThat(roll.files().profile())
                .isNotEqualTo(SensorProfile.DEFAULT)
                .isEqualTo(ProfileFile.read(released.resolveSibling("profile.json"), Assertions::fail));
        for (String name : Entries.names(released)) {
            assertThat(folder.resolve(name)).hasSameBinaryContentAs(released.resolve(name));
        }
    }

    @Test
    void anEditReachesAFileWithNoRecipeEvenAcrossACrashAndLeavesTheOthersAlone() throws IOException {
        Path picture = roll.folder().resolve("0011.jpg");
        int[] before = pixels(picture);
        disk.refuse(file -> !file.endsWith(Roll.MANIFEST));
        editor(roll).setDevelop(item(roll, 11), warmth(30));

        assertThat(Restart.catchUp(folder)).isTrue();

        assertThat(pixels(picture)).isNotEqualTo(before);
        assertThat(roll.folder().resolve("0010-memo.wav"))
                .hasSameBinaryContentAs(released.resolve("Zoo_ day 1/0010-memo.wav"));
    }

    @Test
    void aSealedFileThatIsRenamedIsKnownByItsSeal() throws IOException {
        Path renamed =
                Files.move(roll.folder().resolve("0011.jpg"), roll.folder().resolve("Bison.jpg"));

        Restart.catchUp(folder);

        assertThat(reread(roll).files().developedFile(item(reread(roll), 11))).contains(renamed);
    }
}
