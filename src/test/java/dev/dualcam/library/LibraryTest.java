package dev.dualcam.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.Json;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.testing.BareRoll;
import dev.dualcam.testing.Entries;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryTest {
    private static final Clock NOON = Clock.fixed(Instant.parse("2001-12-24T12:05:30Z"), ZoneOffset.UTC);

    @TempDir
    Path folder;

    private Library library() {
        return new Library(folder, Disk.DURABLE, NOON);
    }

    private Roll rollOf(List<Entry> entries) throws IOException {
        try (BareRoll writer = BareRoll.start(
                library(), Manifest.Origin.DOWNLOAD, new RollCamera("Pen", true, false, Map.of("a", "b")))) {
            for (Entry entry : entries) {
                writer.add(entry);
            }
            return writer.finish();
        }
    }

    private List<String> repair() throws IOException {
        List<String> notices = new ArrayList<>();
        try (LibraryLock lock = library().lock()) {
            new RollEditors().repair(library(), notices::add);
        }
        return notices;
    }

    @Test
    void rollsOfOneMinuteGetNamesThatWindowsAllows() throws IOException {
        List<Entry> one = List.of(Entries.memo(5000, 1));
        assertThat(List.of(rollOf(one).name(), rollOf(one).name()))
                .containsExactly("2001-12-24 12.05", "2001-12-24 12.05 (2)");
    }

    @Test
    void aRollReadsBackAsItWasWrittenWithItsEdits() throws IOException {
        Entry picture = Entries.picture(StillFormat.CIF, 1);
        Roll edited;
        try (BareRoll writer = BareRoll.resume(library(), rollOf(List.of(picture)))) {
            edited = writer.update(
                    manifest -> manifest.withEdits(1, "develop", Json.object().put("look", "mono")));
        }

        Roll reopened = Roll.open(edited.folder());
        assertThat(reopened.manifest()).isEqualTo(edited.manifest());
        assertThat(reopened.files().read(reopened.items().get(0).first()).bytes())
                .isEqualTo(picture.bytes());
        assertThat(reopened.items().get(0).edits("develop").path("look").asText())
                .isEqualTo("mono");
    }

    @Test
    void adjacentClipsStayApart() throws IOException {
        List<Entry> entries = Stream.of(
                        Entries.clip(3, 1), Entries.clip(2, 2), List.of(Entries.picture(StillFormat.QCIF, 3)))
                .flatMap(List::stream)
                .toList();
        assertThat(rollOf(entries).items())
                .extracting(item -> item.entries().size())
                .containsExactly(3, 2, 1);
    }

    @Test
    void anOriginalIsNeverOverwritten() throws IOException {
        Entry first = Entries.memo(5000, 1);
        Entry second = Entries.memo(5000, 2);
        try (BareRoll writer = BareRoll.resume(library(), rollOf(List.of(first)))) {
            assertThatThrownBy(() -> writer.add(1, RollEntry.Source.of(second.header()), second.bytes()))
                    .isInstanceOf(FileAlreadyExistsException.class);
        }
        assertThat(Entries.hashesOnDisk(folder)).isEqualTo(Entries.hashes(List.of(first)));
    }

    @Test
    void aDamagedManifestIsReportedKeptAndRebuilt() throws IOException {
        List<Entry> entries = Stream.of(
                        List.of(Entries.picture(StillFormat.CIF, 1)),
                        Entries.clip(2, 2),
                        List.of(Entries.memo(6000, 3)))
                .flatMap(List::stream)
                .toList();
        Path roll = rollOf(entries).folder();
        Files.writeString(roll.resolve("0002-clip.avi"), "");
        Files.writeString(roll.resolve("0004-memo.wav"), "");
        Files.writeString(roll.resolve("roll.json"), "{\"version\": 1, \"entr");

        assertThat(library().scan().unreadable()).singleElement().matches(Library.Unreadable::rebuildable);
        assertThat(repair()).singleElement().asString().contains("not valid JSON", "rebuilt");

        assertThat(roll.resolve("roll.json.damaged")).hasContent("{\"version\": 1, \"entr");
        Roll rebuilt = Roll.open(roll);
        assertThat(rebuilt.items())
                .extracting(Item::kind)
                .containsExactly(ItemKind.PICTURE, ItemKind.CLIP, ItemKind.MEMO);
        assertThat(rebuilt.manifest().entries()).extracting(RollEntry::sha256).isEqualTo(Entries.hashes(entries));
        assertThat(rebuilt.date()).isEqualTo(LocalDateTime.of(2001, 12, 24, 12, 5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"finished\": true,|\"finished\": true \"",
                "\"origin\": \"download\",|\"origin\": download it",
                "\"gain\": 3,|\"gain\": 3 3",
                "\"flags\": 0\\s*},\\s*\"caption\": \"2\"\\s*},|\"flags\": 0\\n},\\n\"caption\": \"2\"",
                "]\\s*}\\s*$|\"cut"
            })
    void aSlipInTheSyntaxCostsNoEditWhenTheRollIsRebuilt(String right, String wrong) throws IOException {
        Roll roll = rollOf(Entries.pictures(StillFormat.QCIF, 3, 1));
        try (BareRoll writer = BareRoll.resume(library(), roll)) {
            for (RollEntry entry : roll.manifest().entries()) {
                writer.update(manifest -> manifest.with(entry.withMarks(Marks.NONE.withCaption("" + entry.number()))));
            }
        }
        Path file = roll.folder().resolve(Roll.MANIFEST);
        Files.writeString(file, Files.readString(file).replaceFirst(right, wrong.replace("\\n", "\n")));

        assertThat(repair()).singleElement().asString().contains("rebuilt");

        Roll rebuilt = Roll.open(roll.folder());
        assertThat(rebuilt.items()).extracting(Item::caption).containsExactly("1", "2", "3");
        assertThat(rebuilt.camera()).isEqualTo(roll.camera());
    }

    @Test
    void aRollFromANewerDualcamIsLeftAlone() throws IOException {
        Path manifest = rollOf(List.of(Entries.memo(5000, 1))).folder().resolve("roll.json");
        Files.writeString(manifest, "{\"version\": 2}");
        assertThat(repair()).singleElement().asString().contains("newer Dualcam");
        assertThat(manifest).hasContent("{\"version\": 2}");
    }

    @Test
    void aCrashLeavesNoDraftAndNoUnlistedOriginal() throws IOException {
        Path roll;
        try (BareRoll writer = BareRoll.start(library(), Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN)) {
            roll = writer.roll().folder();
        }
        library().newRoll(Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN, "");
        Files.write(
                roll.resolve("raw/0001.bin"),
                Entries.picture(StillFormat.QCIF, 1).bytes());
        Files.writeString(roll.resolve("raw/.dead.partial"), "half");
        Files.createDirectories(folder.resolve(".dead.partial/raw"));
        Files.writeString(folder.resolve(".my notes.partial"), "not ours");

        repair();

        assertThat(Entries.names(folder))
                .containsExactly(
                        ".dualcam.lock",
                        ".my notes.partial",
                        "2001-12-24 12.05/raw/0001.bin",
                        "2001-12-24 12.05/roll.json");
        assertThat(Roll.open(roll).items()).extracting(Item::kind).containsExactly(ItemKind.PICTURE);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "makes a symbolic link, which takes a privilege on Windows")
    void aLinkOutOfTheRollIsNotFollowed(@TempDir Path outside) throws IOException {
        Entry entry = Entries.memo(5000, 1);
        Roll roll = rollOf(List.of(entry));
        Path raw = roll.folder().resolve("raw/0001.bin");
        Files.createSymbolicLink(raw, Files.move(raw, outside.resolve("secret")));
        assertThatThrownBy(() -> roll.files().bytes(roll.items().get(0).first()))
                .hasMessageContaining("outside its roll");
    }

    @Test
    void aLockThatIsHeldElsewhereIsNamed() throws IOException {
        try (FileChannel other = FileChannel.open(
                        folder.resolve(".dualcam.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock unused = other.lock()) {
            assertThatThrownBy(library()::lock).isInstanceOf(LibraryInUseException.class);
        }
        assertThatCode(() -> library().lock().close()).doesNotThrowAnyException();
    }

    @Test
    void aRollThatCannotBeRebuiltIsReportedAndTheOthersAreStillOffered() throws IOException {
        Roll damaged = rollOf(List.of(Entries.memo(5000, 1)));
        Roll sound = rollOf(List.of(Entries.memo(5000, 2)));
        Files.writeString(damaged.folder().resolve("roll.json"), "x");
        Disk readOnly = new Disk() {
            @Override
            public void create(Path file, byte[] content) throws IOException {
                throw new AccessDeniedException(file.toString());
            }
        };
        Library library = new Library(folder, readOnly, NOON);
        List<String> notices = new ArrayList<>();

        try (LibraryLock lock = library.lock()) {
            assertThat(new RollEditors().repair(library, notices::add))
                    .extracting(Roll::name)
                    .containsExactly(sound.name());
        }
        assertThat(notices)
                .anyMatch(notice -> notice.startsWith("Could not repair " + damaged.name()))
                .noneMatch(notice -> notice.contains("was rebuilt"));
        assertThat(damaged.folder().resolve("roll.json")).hasContent("x");
        assertThat(new RollEditors().rebuild(library, sound.folder()).manifest())
                .isEqualTo(sound.manifest());
    }
}
