package dev.dualcam.service.roll;

import dev.dualcam.common.FileNames;
import dev.dualcam.common.Progress;
import dev.dualcam.common.UserFiles;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.metadata.FileMetadata;
import dev.dualcam.library.Authorship;
import dev.dualcam.library.DevelopedFiles;
import dev.dualcam.library.Disk;
import dev.dualcam.library.Item;
import dev.dualcam.library.KeptFiles;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Makes one item's developed file from the manifest as it then is. It replaces only a file whose seal is intact; any other
 * is left where it is, or kept.
 */
record DevelopedFile(RollStore store, Function<Roll, RollDeveloper> developers) {
    /** The names of new files share a write of the manifest. Those that wait are laid over it at each read, so not many. */
    private static final int NAMES_PER_WRITE = 8;
    /** A file that was made and has gone is the user's doing, until the item is edited. Reads the disk. */
    static boolean isOutOfDate(Roll roll, Item item) {
        return item.kind().isDeveloped()
                && Recipe.recorded(roll, item)
                        .map(recorded -> !recorded.equals(Recipe.of(roll, item)))
                        .orElseGet(() -> item.first().developed().isEmpty()
                                && roll.files().hasOriginal(item));
    }

    /** Returns whether a file was written. */
    boolean update(Roll known, Item asked, boolean forced) throws IOException {
        Roll roll = store.read(known);
        Item item = roll.item(asked.number()).orElse(null);
        if (item == null || !item.kind().isDeveloped() || !(forced || isOutOfDate(roll, item))) {
            return false;
        }
        Recipe wanted = Recipe.of(roll, item);
        Optional<Recipe> recorded = Recipe.recorded(roll, item).filter(any -> !forced);
        Optional<Path> file = roll.files().developedFile(item);
        // With no original, a new caption can still be written.
        if (recorded.isPresent()
                && file.isPresent()
                && !recorded.get().description().equals(wanted.description())
                && (recorded.get().content().equals(wanted.content())
                        || !roll.files().hasOriginal(item))) {
            return describe(roll, item, file.get(), recorded.get());
        }
        RollOutput output = store.fillingWith(roll).orElseGet(() -> RollOutput.like(roll));
        String listed = item.first().developed();
        String name = item.kind().canBeDevelopedAs(listed)
                ? listed
                : output.fileName(roll, item).orElseThrow();
        RollOutput asStored = output.withLook(Optional.empty())
                .withFast(false)
                .withOptions(
                        output.options().withFormat(ImageFormat.ofFileName(name).orElse(ImageFormat.JPEG)));
        byte[] content;
        try {
            content = developers
                    .apply(roll)
                    .render(roll, item, asStored, roll.files().resolve(name), Progress.NONE);
        } catch (IOException failure) {
            if (store.read(roll).key().equals(roll.key())) {
                throw failure;
            }
            // The roll was moved from under the work.
            return update(roll, item, forced);
        }
        return place(roll, item, name, content, wanted.content());
    }

    private boolean describe(Roll roll, Item item, Path file, Recipe recorded) throws IOException {
        if (Files.size(file) > Authorship.LARGEST_DEVELOPED_BYTES) {
            return false;
        }
        byte[] content = UserFiles.readBytes(file, Authorship.LARGEST_DEVELOPED_BYTES);
        return Authorship.of(content, item.first()) != Authorship.ANOTHER_PROGRAM
                && place(roll, item, item.first().developed(), content, recorded.content());
    }

    /** Who wrote the file that is there is asked only now, after the slow work, to leave a change no time to slip in. */
    private boolean place(Roll read, Item made, String name, byte[] content, String madeFrom) throws IOException {
        Recipe recipe = new Recipe(madeFrom, Recipe.of(read, made).description());
        byte[] sealed =
                FileMetadata.seal(content, read.description(made), made.first().sha256(), recipe.text());
        return store.write(read, writer -> {
            Roll roll = store.withQueued(writer.roll());
            // An item that has been edited meanwhile is left to that edit, and one that has been deleted is not shown.
            Optional<Item> item = roll.item(made.number())
                    .filter(now -> Recipe.of(roll, now)
                            .content()
                            .equals(Recipe.of(read, made).content()));
            if (item.isPresent()) {
                write(
                        roll,
                        item.get(),
                        item.get().first().developed().equals(made.first().developed())
                                ? name
                                : item.get().first().developed(),
                        sealed);
            }
            if (store.queuedFor(roll) >= NAMES_PER_WRITE) {
                store.commit(writer, UnaryOperator.identity());
            }
            return item.isPresent();
        });
    }

    private void write(Roll roll, Item item, String name, byte[] sealed) throws IOException {
        RollEntry entry = item.first();
        Path wanted = roll.files().resolve(name);
        Path file = wanted;
        Authorship author = Authorship.of(file, entry);
        boolean retouched = author == Authorship.ANOTHER_PROGRAM
                && name.equals(entry.developed())
                && roll.files().developedFile(item).isPresent();
        for (int nth = 2; author == Authorship.ANOTHER_PROGRAM || isSpokenFor(roll, entry, file); nth++) {
            file = FileNames.withSuffix(wanted, " (" + nth + ")");
            author = Authorship.of(file, entry);
        }
        Disk disk = store.library.disk();
        if (author == Authorship.UNCERTAIN) {
            KeptFiles.copy(roll, file, disk);
        }
        if (author == Authorship.NOBODY) {
            disk.create(file, sealed);
        } else {
            disk.replace(file, sealed);
        }
        DevelopedFiles named = entry.files().withNew(String.valueOf(file.getFileName()));
        DevelopedFiles files = retouched ? named.withRetouch(name, false) : named;
        if (!files.equals(entry.files())) {
            store.queue(roll, listed -> listed.withChanged(entry, current -> current.withFiles(files)));
        }
    }

    private static boolean isSpokenFor(Roll roll, RollEntry entry, Path file) {
        String name = String.valueOf(file.getFileName());
        return roll.manifest().entries().stream()
                .anyMatch(other -> name.equalsIgnoreCase(other.file())
                        || name.equalsIgnoreCase(other.files().retouch())
                        || (other.number() != entry.number() && name.equalsIgnoreCase(other.developed())));
    }
}
