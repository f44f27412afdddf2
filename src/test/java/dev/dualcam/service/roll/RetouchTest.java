package dev.dualcam.service.roll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.format.metadata.Description;
import dev.dualcam.format.metadata.FileMetadata;
import dev.dualcam.library.Item;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.service.batch.BatchDeveloper;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Quick;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetouchTest extends RollTest {
    private static final LocalDateTime CHRISTMAS = LocalDateTime.of(2001, 12, 24, 18, 30);

    @Test
    void aPaintingOutlivesEveryKindOfChangeAndStaysOnShow() throws IOException {
        Roll roll = save(MIXED);
        Item first = item(roll, 1);
        Path file = roll.folder().resolve("0001.jpg");
        assertThat(roll.files().retouch(first)).isEmpty();
        byte[] painting = paint(file);
        assertThat(roll.files().retouch(first)).contains(file);

        editor(roll).setDate(CHRISTMAS).await();
        editor(roll).setCaption(first, "Painted").await();
        editor(roll).developAgain().await();
        assertThat(roll.folder().resolve("0001 (2).jpg")).doesNotExist();
        editor(roll).setDevelop(first, warmth(10)).await();
        editor(roll).setDevelop(first, warmth(20)).await();
        editor(roll).delete(List.of(first)).await();
        Roll now = editor(roll).restore(List.of(first)).await();

        assertThat(file).hasBinaryContent(painting);
        assertThat(now.files().shownFile(item(now, 1))).contains(file);
        assertThat(now.files().developedFile(item(now, 1)))
                .contains(roll.folder().resolve("0001 (2).jpg"));
        assertThat(roll.folder().resolve("0001 (3).jpg")).doesNotExist();
    }

    @Test
    void aRetouchCanBeSetAsideAndShownAgain() throws IOException {
        Roll roll = save(MIXED);
        Path file = roll.folder().resolve("0001.jpg");
        int[] developed = pixels(file);
        paint(file);

        Roll aside = editor(roll).showRetouch(item(roll, 1), false).await();
        assertThat(aside.files().hasRetouch(item(aside, 1))).isTrue();
        assertThat(pixels(aside.files().shownFile(item(aside, 1)).orElseThrow()))
                .isEqualTo(developed);

        Roll shown = editor(roll).showRetouch(item(roll, 1), true).await();
        assertThat(shown.files().retouch(item(shown, 1))).contains(file);
    }

    @ParameterizedTest
    @CsvSource({"1, 0001.jpg", "3, 0003-clip.avi", "5, 0005-memo.wav"})
    void oneChangedByteIsARetouchWhateverTheFilesTime(int number, String name) throws IOException {
        Roll roll = save(MIXED);
        Path file = roll.folder().resolve(name);
        FileTime time = Files.getLastModifiedTime(file);
        byte[] changed = Files.readAllBytes(file);
        changed[changed.length / 2] ^= 1;
        Files.setLastModifiedTime(Files.write(file, changed), time);

        editor(roll)
                .setDevelop(Map.of(item(roll, 1), warmth(10), item(roll, 3), warmth(10)))
                .await();
        Roll now = editor(roll)
                .changeMemo(item(roll, 5), MemoSettings.DEFAULT, MemoSettings.DEFAULT.withAttached(true))
                .await();

        assertThat(now.files().retouch(item(now, number))).contains(file);
        assertThat(file).hasBinaryContent(changed);
    }

    @Test
    void anotherPicturesFileUnderItsNameIsKept() throws IOException {
        Roll roll = save(MIXED);
        byte[] other = Files.readAllBytes(roll.folder().resolve("0002.jpg"));
        Path file = Files.write(roll.folder().resolve("0001.jpg"), other);

        editor(roll).setDevelop(item(roll, 1), warmth(10)).await();

        assertThat(file).hasBinaryContent(other);
    }

    @Test
    void aStrangersFileWhereANewOneBelongsIsLeftAndIsNoRetouch() throws IOException {
        try (RollFiller filler = editors.newRoll(library, Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN, Quick.OUTPUT)) {
            Path stranger = Files.writeString(filler.roll().folder().resolve("0001.jpg"), "mine");
            filler.addStill(MIXED.get(0), DevelopSettings.DEFAULT);
            Roll roll = filler.finish(Progress.NONE);

            assertThat(stranger).hasContent("mine");
            assertThat(roll.files().shownFile(item(roll, 1))).contains(stranger.resolveSibling("0001 (2).jpg"));
        }
    }

    @Test
    void aFileThatACrashLeftUnlistedIsKnownByItsSeal() throws IOException {
        Roll roll = save(MIXED);
        retype(roll, "\"developed\": \"0001.jpg\",\\s*\"sealed\": true,", "");

        Roll now = editor(roll).setDevelop(item(roll, 1), warmth(10)).await();

        assertThat(Entries.names(now.folder()))
                .filteredOn(name -> name.contains("0001"))
                .containsExactly("0001.jpg", "raw/0001.bin");
    }

    @Test
    void aNewDateNeedsNoOriginalAndChangesNoPixelOrSample() throws IOException {
        Roll roll = save(MIXED);
        List<String> names = List.of("0001.jpg", "0003-clip.avi", "0005-memo.wav");
        Description neutral = new Description(CHRISTMAS, "", false);
        List<byte[]> before = new ArrayList<>();
        for (String name : names) {
            before.add(FileMetadata.describe(Files.readAllBytes(roll.folder().resolve(name)), neutral));
        }
        PatientFiles.deleteTree(roll.folder().resolve("raw"));

        Roll now = editor(roll).setDate(CHRISTMAS.plusDays(1)).await();

        for (int i = 0; i < names.size(); i++) {
            byte[] after = Files.readAllBytes(roll.folder().resolve(names.get(i)));
            assertThat(new String(after, StandardCharsets.ISO_8859_1)).contains("2001-12-25T18:30:00");
            assertThat(FileMetadata.describe(after, neutral)).isEqualTo(before.get(i));
        }
        assertThat(now.items()).noneMatch(now.files()::hasRetouch);
    }

    @Test
    void developingIntoTheRollItselfSparesARetouch() throws IOException {
        Roll roll = save(MIXED);
        byte[] painting = paint(roll.folder().resolve("0001.jpg"));
        Files.delete(roll.folder().resolve("0002.jpg"));

        BatchDeveloper.Result result =
                BatchDeveloper.develop(List.of(roll.folder()), roll.folder(), Quick.OUTPUT, Progress.NONE);

        assertThat(result.failures()).singleElement().asString().contains("0001.jpg", "is kept");
        assertThat(result.made()).hasSize(3);
        assertThat(roll.folder().resolve("0001.jpg")).hasBinaryContent(painting);
        assertThat(roll.items())
                .filteredOn(roll.files()::hasRetouch)
                .extracting(Item::number)
                .containsExactly(1);
    }
}
