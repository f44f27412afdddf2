package dev.dualcam.service.roll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.PatientFiles;
import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryIndex;
import dev.dualcam.library.Roll;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LibraryWatcherTest extends RollTest {
    private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2001-12-24T12:00:00Z"));

    private enum Change {
        DELETE_THE_ROLL,
        DELETE_AN_ORIGINAL,
        DAMAGE_AN_ORIGINAL_IN_PLACE,
        PAINT_IN_PLACE,
        EDIT_THE_MANIFEST,
        MOVE_THE_ROLL,
        UNPLUG_THE_LIBRARY
    }

    /** Young files are looked at every time, which would hide a mistake in how old ones are followed. */
    private void age() throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.toList()) {
                Files.setLastModifiedTime(path, LONG_AGO);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theNextLookReportsJustTheRollThatChanged(Change change) throws IOException {
        library = new Library(folder.resolve("library"));
        Path made = save(MIXED.subList(0, 1)).folder();
        Path roll = Files.move(
                made, Files.createDirectory(made.resolveSibling("2001")).resolve("Roll"));
        Path other = save(MIXED.subList(4, 5)).folder();
        age();
        LibraryIndex index = new LibraryIndex(library.folder());
        assertThat(look(index)).containsOnly(roll, other);
        assertThat(look(index)).isEmpty();

        Set<Path> expected = new HashSet<>(Set.of(roll));
        switch (change) {
            case DELETE_THE_ROLL -> PatientFiles.deleteTree(roll);
            case DELETE_AN_ORIGINAL -> Files.delete(roll.resolve("raw/0001.bin"));
            case DAMAGE_AN_ORIGINAL_IN_PLACE ->
                Files.write(roll.resolve("raw/0001.bin"), MIXED.get(1).bytes());
            case PAINT_IN_PLACE -> paint(roll.resolve("0001.jpg"));
            case EDIT_THE_MANIFEST -> retype(Roll.open(roll), "true", "false");
            case MOVE_THE_ROLL -> expected = Set.of(Files.move(roll, roll.resolveSibling("Renamed")));
            case UNPLUG_THE_LIBRARY -> {
                Files.move(library.folder(), folder.resolve("elsewhere"));
                expected.add(other);
            }
        }

        assertThat(look(index)).isEqualTo(expected);
        assertThat(look(index)).isEmpty();
        assertThat(index.contents().everyRoll())
                .extracting(Roll::folder)
                .containsExactlyInAnyOrderElementsOf(library.rollFolders());
    }

    private static Set<Path> look(LibraryIndex index) throws IOException {
        Set<Path> folders = new HashSet<>();
        index.listen(changes -> changes.forEach(change -> folders.add(change.folder())));
        index.look();
        return folders;
    }

    @Test
    void aRollThatIsSavedAndDeletedBetweenTwoLooksIsReported() throws IOException {
        LibraryIndex index = editors.index(library);
        assertThat(look(index)).isEmpty();

        Path roll = save(MIXED.subList(4, 5)).folder();
        PatientFiles.deleteTree(roll);

        assertThat(look(index)).containsExactly(roll);
        assertThat(look(index)).isEmpty();
    }

    @Test
    void anEditIsAnnouncedForItsRollAloneAndLeavesWhatIsSavedAsItWas() throws IOException {
        Roll roll = save(MIXED.subList(0, 1));
        Roll other = save(MIXED.subList(1, 2));
        age();
        LibraryIndex index = editors.index(library);
        index.look();
        Roll untouched = index.latest(other);
        List<LibraryIndex.Change> heard = new ArrayList<>();
        index.listen(heard::addAll);

        editor(roll).setFavourite(List.of(item(roll, 1)), true).await();
        index.look();

        assertThat(heard).isNotEmpty().allMatch(change -> change.folder().equals(roll.key()) && !change.originals());
        assertThat(item(index.latest(roll), 1).favourite()).isTrue();
        assertThat(index.latest(other)).isSameAs(untouched);
    }

    @Test
    void theTimeOfAFileThatIsStillYoungIsNotTrusted() throws IOException {
        Roll roll = save(MIXED.subList(0, 1));
        Path manifest = roll.folder().resolve(Roll.MANIFEST);
        FileTime young = FileTime.from(Instant.now().plusSeconds(3));
        Files.setLastModifiedTime(manifest, young);
        LibraryIndex index = new LibraryIndex(folder);
        index.look();

        retype(roll, "\"date\": \"\\d{4}-\\d\\d-\\d\\d", "\"date\": \"2001-12-24");
        Files.setLastModifiedTime(manifest, young);
        index.look();

        assertThat(index.contents().rolls().get(0).date()).hasYear(2001);
    }

    @Test
    void aWatcherThatMeetsABugTellsOfItAndKeepsWatching() throws Exception {
        Roll roll = save(MIXED.subList(0, 1));
        RollEditors window = new RollEditors(Runnable::run);
        BlockingQueue<Throwable> told = new LinkedBlockingQueue<>();
        BlockingQueue<String> captions = new LinkedBlockingQueue<>();
        window.index(library).listen(changes -> {
            String caption = item(changes.get(0).roll().orElseThrow(), 1).caption();
            if (caption.isEmpty()) {
                throw new IllegalStateException("a bug");
            }
            captions.add(caption);
        });

        try (LibraryWatcher watcher = LibraryWatcher.start(window, library, told::add)) {
            assertThat(told.poll(1, TimeUnit.MINUTES)).hasMessage("a bug");
            editor(roll).setCaption(item(roll, 1), "Later").await();
            watcher.checkNow();

            assertThat(captions.poll(1, TimeUnit.MINUTES)).isEqualTo("Later");
        }
    }

    @Test
    void aLibraryThatAppearsLaterIsFollowed() throws Exception {
        library = new Library(folder.resolve("library"));
        BlockingQueue<List<LibraryIndex.Change>> reports = new LinkedBlockingQueue<>();
        Path made = save(MIXED.subList(4, 5)).folder();
        Path watched = folder.resolve("mounted");

        editors.index(new Library(watched)).listen(reports::add);
        try (LibraryWatcher watcher = LibraryWatcher.start(editors, new Library(watched), failure -> {})) {
            Files.move(library.folder(), watched);
            Path roll = watched.resolve(made.getFileName());
            Files.setLastModifiedTime(
                    roll.resolve(Roll.MANIFEST), FileTime.from(Instant.now().plusSeconds(1)));
            watcher.checkNow();

            assertThat(reports.poll(1, TimeUnit.MINUTES))
                    .extracting(LibraryIndex.Change::folder)
                    .containsExactly(roll);
        }
    }

    /** A screen that reads its roll at each announcement would otherwise never rest. */
    @Test
    void lookingForARollThatHasGoneAnnouncesThatOnlyOnce() throws IOException {
        Roll roll = save(MIXED.subList(4, 5));
        PatientFiles.deleteTree(roll.folder());
        List<LibraryIndex.Change> heard = new ArrayList<>();
        editors.index(library).listen(heard::addAll);

        for (int attempt = 0; attempt < 3; attempt++) {
            assertThatThrownBy(editor(roll)::roll).isInstanceOf(RollGoneException.class);
        }

        assertThat(heard).hasSize(1);
    }
}
