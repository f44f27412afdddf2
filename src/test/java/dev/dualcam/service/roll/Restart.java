package dev.dualcam.service.roll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Sha256;
import dev.dualcam.format.metadata.FileMetadata;
import dev.dualcam.library.Authorship;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.service.Job;
import dev.dualcam.testing.Entries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Does to a library what the window does soon after it starts, and checks the result. */
final class Restart {
    private Restart() {}

    /** Returns whether there was anything to do. */
    static boolean catchUp(Path folder) throws IOException {
        Library library = new Library(folder);
        RollEditors editors = new RollEditors(Runnable::run);
        try (LibraryWatcher watcher = new LibraryWatcher(editors, library, failure -> {})) {
            editors.index(library).lookAtAll();
            List<Job<Roll>> started = watcher.catchUp();
            for (Job<Roll> job : started) {
                try {
                    job.await();
                } catch (BadInputException failure) {
                    // Emptying that failed half-way leaves an item with no original, which cannot be made.
                    assertThat(failure).hasMessageContaining(".bin is missing");
                }
            }
            return !started.isEmpty();
        }
    }

    /** No draft is left, and each file is in the right folder and says that it was made from its edits, or is a retouch. */
    static void assertInOrder(Path folder) throws IOException {
        for (Roll roll : new Library(folder).scan().everyRoll()) {
            assertThat(Entries.files(roll.folder())).noneMatch(DurableFiles::isPartial);
            for (Item item : roll.everyItem()) {
                Optional<Path> file = roll.files().developedFile(item);
                if (file.isPresent()) {
                    assertThat(file.get().getParent().endsWith("deleted"))
                            .as("%s is put away", file)
                            .isEqualTo(item.deleted().isPresent());
                }
            }
            for (Item item : roll.items()) {
                Optional<Path> file = ownFile(roll, item);
                if (file.isPresent()) {
                    assertThat(FileMetadata.recipeOf(file.get()))
                            .as("%s", file)
                            .contains(Recipe.of(roll, item).text());
                }
            }
        }
    }

    /**
     * Trusts no recipe: each file must come out the same when it is made again from its original. A full development is
     * left out, as it also depends on what the roll's other frames reveal, which may have changed.
     */
    static void assertSameWhenMadeAgain(Path folder) throws IOException {
        Library library = new Library(folder);
        RollEditors editors = new RollEditors(Runnable::run);
        for (Roll roll : library.scan().everyRoll()) {
            for (Item item : roll.items()) {
                Optional<Path> file = ownFile(roll, item);
                if (file.isPresent()
                        && (item.kind() == ItemKind.MEMO
                                || RollDeveloper.settings(item).fast())) {
                    byte[] before = Files.readAllBytes(file.get());
                    editors.of(library, roll).developAgain(item).await();
                    assertThat(Sha256.of(Files.readAllBytes(file.get())))
                            .as("%s", file)
                            .isEqualTo(Sha256.of(before));
                }
            }
        }
    }

    private static Optional<Path> ownFile(Roll roll, Item item) throws IOException {
        Optional<Path> file = roll.files().developedFile(item);
        return file.isPresent() && Authorship.of(file.get(), item.first()) == Authorship.DUALCAM
                ? file
                : Optional.empty();
    }
}
