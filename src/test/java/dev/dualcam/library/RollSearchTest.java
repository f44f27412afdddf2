package dev.dualcam.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Sha256;
import dev.dualcam.common.Threads;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.testing.BareRoll;
import dev.dualcam.testing.Entries;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class RollSearchTest {
    @TempDir
    Path folder;

    private Path rollAt(String place) throws IOException {
        try (BareRoll writer = BareRoll.start(new Library(folder), Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN)) {
            writer.add(Entries.memo(5000, place.hashCode()));
            Path target = folder.resolve(place);
            Files.createDirectories(target.getParent());
            return Files.move(writer.finish().folder(), target);
        }
    }

    @Test
    void rollsInSubfoldersAndInOtherRollsCountAsSaved() throws IOException {
        List<String> places = List.of("2026/Spring/b", "a", "a/dropped here", "v1.jpg/c");
        List<Path> rolls = new ArrayList<>();
        for (String place : places) {
            rolls.add(rollAt(place));
        }

        assertThat(new Library(folder).rollFolders()).containsExactlyInAnyOrderElementsOf(rolls);
        SavedEntries saved = SavedEntries.in(new Library(folder));
        assertThat(places)
                .allMatch(place -> saved.holds(
                        Sha256.of(Entries.memo(5000, place.hashCode()).bytes())));
        assertThat(Library.around(rolls.get(0)).folder()).isEqualTo(folder.toRealPath());
    }

    @Test
    void aRollThatIsBeingDeletedAndRestoredIsAlwaysFoundOnce() throws Exception {
        Library library = new Library(folder);
        Roll roll = Roll.open(rollAt("a"));
        FutureTask<Void> moving = new FutureTask<>(() -> {
            try (BareRoll writer = BareRoll.resume(library, roll)) {
                for (int round = 0; round < 25; round++) {
                    writer.writer().delete(library.now());
                    writer.writer().restore();
                    writer.rename("Roll " + round);
                }
            }
            return null;
        });
        List<Library.Contents> seen = new ArrayList<>();

        Threads.start("mover", moving);
        do {
            seen.add(library.scan());
        } while (!moving.isDone());
        moving.get();

        assertThat(seen).allSatisfy(contents -> {
            assertThat(contents.unreadable()).isEmpty();
            assertThat(contents.everyRoll()).hasSize(1);
        });
    }

    @Test
    void aRollThatGoesDuringAScanIsNotCalledDamaged() throws IOException {
        rollAt("a");
        List<Path> listed = new Library(folder).rollFolders();
        PatientFiles.deleteTree(listed.get(0));

        Library.Contents contents = Library.read(listed);

        assertThat(contents.everyRoll()).isEmpty();
        assertThat(contents.unreadable()).isEmpty();
    }

    @Test
    void whatTheSystemHasThrownAwayIsNotSaved() throws IOException {
        rollAt(".Trash-1000/files/a");
        rollAt("$RECYCLE.BIN/S-1-5-21/b");

        assertThat(new Library(folder).rollFolders()).isEmpty();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "makes a symbolic link, which takes a privilege on Windows")
    void linksAreFollowedOnceAndNeverUpwards() throws IOException {
        Path library = folder.resolve("library");
        Path inside = rollAt("library/z/inside");
        rollAt("elsewhere/linked");
        rollAt("not in the library");
        Files.createSymbolicLink(library.resolve("a second way"), inside.getParent());
        Files.createSymbolicLink(library.resolve("z/loop"), library);
        Files.createSymbolicLink(library.resolve("up"), folder);
        Files.createSymbolicLink(library.resolve("broken"), library.resolve("broken"));
        Files.createSymbolicLink(library.resolve("archive"), folder.resolve("elsewhere"));

        assertThat(new Library(library).rollFolders()).containsExactly(library.resolve("archive/linked"), inside);
    }

    @Test
    void aHugeTreeEndsTheSearchButCostsNoRollNearTheTop() throws IOException {
        try (FileSystem memory = Jimfs.newFileSystem(Configuration.unix())) {
            Path top = memory.getPath("/home");
            for (int i = 0; i <= RollSearch.MOST_OTHER_FOLDERS; i++) {
                Files.createDirectories(top.resolve("a/deep/" + i));
            }
            Path roll = Files.createDirectories(top.resolve("z/roll"));
            Files.writeString(roll.resolve(Roll.MANIFEST), "{}");

            RollSearch.Result found = RollSearch.under(top);

            assertThat(found.rolls()).containsExactly(roll);
            assertThat(found.complete()).isFalse();
        }
    }

    @Test
    void anotherProgramsRollJsonIsNotRebuilt() throws IOException {
        Path theirs = Files.writeString(
                Files.createDirectories(folder.resolve("games/dice")).resolve(Roll.MANIFEST), "{\"sides\": 6}");
        Library library = new Library(folder);

        try (LibraryLock unused = library.lock()) {
            assertThat(new RollEditors().repair(library, notice -> {})).isEmpty();
        }
        assertThat(theirs).hasContent("{\"sides\": 6}");
    }
}
