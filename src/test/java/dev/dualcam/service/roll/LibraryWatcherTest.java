package dev.dualcam.service.roll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.PatientFiles;
import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryChanges;
import dev.dualcam.library.Roll;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashSet;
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
        LibraryChanges changes = new LibraryChanges(library.folder());
        assertThat(changes.look()).isEmpty();
        assertThat(changes.look()).isEmpty();

        Set<Path> expected = new HashSet<>(Set.of(roll));
        switch (change) {
            case DELETE_THE_ROLL -> PatientFiles.deleteTree(roll);
            case DELETE_AN_ORIGINAL -> Files.delete(roll.resolve("raw/0001.bin"));
            case DAMAGE_AN_ORIGINAL_IN_PLACE ->
                Files.write(roll.resolve("raw/0001.bin"), MIXED.get(1).bytes());
            case PAINT_IN_PLACE -> paint(roll.resolve("0001.jpg"));
            case EDIT_THE_MANIFEST -> retype(Roll.open(roll), "true", "false");
            case MOVE_THE_ROLL -> expected.add(Files.move(roll, roll.resolveSibling("Renamed")));
            case UNPLUG_THE_LIBRARY -> {
                Files.move(library.folder(), folder.resolve("elsewhere"));
                expected.add(other);
            }
        }

        assertThat(changes.look()).isEqualTo(expected);
        assertThat(changes.look()).isEmpty();
    }

    @Test
    void aRollThatIsSavedAndDeletedBetweenTwoLooksIsReported() throws IOException {
        LibraryChanges changes = new LibraryChanges(library.folder());
        editors.onChange(roll -> changes.expect(roll.folder()));
        assertThat(changes.look()).isEmpty();

        Path roll = save(MIXED.subList(4, 5)).folder();
        PatientFiles.deleteTree(roll);

        assertThat(changes.look()).containsExactly(roll);
        assertThat(changes.look()).isEmpty();
    }

    @Test
    void aLibraryThatAppearsLaterIsFollowed() throws Exception {
        library = new Library(folder.resolve("library"));
        BlockingQueue<Set<Path>> reports = new LinkedBlockingQueue<>();
        Path made = save(MIXED.subList(4, 5)).folder();
        Path watched = folder.resolve("mounted");

        try (LibraryWatcher watcher = LibraryWatcher.start(new Library(watched), reports::add)) {
            Files.move(library.folder(), watched);
            Path roll = watched.resolve(made.getFileName());
            Files.setLastModifiedTime(
                    roll.resolve(Roll.MANIFEST), FileTime.from(Instant.now().plusSeconds(1)));
            watcher.checkNow();

            assertThat(reports.poll(1, TimeUnit.MINUTES)).containsExactly(roll);
        }
    }
}
