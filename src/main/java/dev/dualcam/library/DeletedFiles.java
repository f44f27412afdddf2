package dev.dualcam.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Sha256;
import dev.dualcam.format.video.VideoReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The files of deleted items and rolls: out of sight, back again, or gone for good. The manifest alone says what is
 * deleted, and a file is found in either place, so a crash between two moves loses nothing.
 */
public final class DeletedFiles {
    /** A recovered roll's copy of the camera's memory. */
    public static final String DUMP = "sdram.dump";

    private DeletedFiles() {}

    /** {@code names} are those in the roll's folder. */
    static boolean isAnyMisplaced(Roll roll, List<String> names) {
        return (names.contains(Roll.DELETED_FOLDER) || !roll.deletedItems().isEmpty())
                && roll.everyItem().stream()
                        .anyMatch(item ->
                                visibleNames(item.first()).stream().anyMatch(name -> isMisplaced(roll, item, name)));
    }

    /** Moves what a person would see of each deleted item into the roll's folder for that, and of the others out of it. */
    static Roll putInPlace(RollWriter writer) throws IOException {
        Roll roll = writer.roll();
        for (Item item : roll.everyItem()) {
            for (String name : visibleNames(item.first())) {
                if (isMisplaced(roll, item, name)) {
                    move(writer, item, name);
                }
            }
        }
        Leftovers.removeEmptyFolder(roll.folder().resolve(Roll.DELETED_FOLDER));
        return writer.roll();
    }

    private static boolean isMisplaced(Roll roll, Item item, String name) {
        try {
            Path file = roll.files().locate(name);
            return exists(file)
                    && file.equals(roll.files().resolve(name)) == item.deleted().isPresent();
        } catch (BadInputException unusableName) {
            return false;
        }
    }

    /** A file that comes back never replaces what has taken its name. */
    private static void move(RollWriter writer, Item item, String name) throws IOException {
        RollFiles files = writer.roll().files();
        Path away = files.resolve(Roll.DELETED_FOLDER + "/" + name);
        if (item.deleted().isPresent()) {
            Destinations.createFolderFor(away);
            PatientFiles.move(files.resolve(name), away);
            return;
        }
        Path back = PatientFiles.move(away, KeptFiles.freeName(files.resolve(name)));
        UnaryOperator<String> renamed = each -> each.equals(name) ? String.valueOf(back.getFileName()) : each;
        try {
            writer.update(listed -> listed.withChanged(
                    item.first(),
                    entry -> entry.withFile(renamed.apply(entry.file()))
                            .withFiles(entry.files()
                                    .withName(renamed.apply(entry.developed()))
                                    .withRetouch(
                                            renamed.apply(entry.files().retouch()),
                                            entry.files().retouchSetAside()))));
        } catch (IOException failure) {
            PatientFiles.move(back, away);
            throw failure;
        }
    }

    /** Deletes items for good. Returns the files that are not as Dualcam wrote them, which are kept. */
    public static List<Path> destroy(RollWriter writer, List<Item> items) throws IOException {
        Roll roll = writer.roll();
        List<Path> kept = new ArrayList<>();
        List<RollEntry> gone = new ArrayList<>();
        try {
            for (Item item : items) {
                for (Path file : destroyOurs(roll, item)) {
                    kept.add(KeptFiles.move(roll, file));
                }
                gone.addAll(item.entries());
            }
        } finally {
            writer.update(manifest -> manifest.withEntries(manifest.entries().stream()
                    .filter(entry -> gone.stream().noneMatch(entry::isSameAs))
                    .toList()));
        }
        Leftovers.removeEmptyFolder(roll.files().resolve(Roll.DELETED_FOLDER));
        return kept;
    }

    /** Removes a roll that has lost its last entry, unless other files lie in it. Returns whether it has gone. */
    public static boolean removeIfEmpty(Roll roll) throws IOException {
        if (roll.manifest().entries().isEmpty()) {
            Leftovers.removeIfEmpty(roll.folder());
        }
        return !exists(roll.folder());
    }

    /** Deletes a roll in Recently deleted. If files have to be kept, returns the folder that then holds them. */
    public static Optional<Path> destroy(Roll roll) throws IOException {
        for (Item item : roll.everyItem()) {
            destroyOurs(roll, item);
        }
        Path folder = roll.folder();
        Leftovers.removeFrom(folder);
        if (roll.manifest().origin() == Manifest.Origin.RECOVERY) {
            PatientFiles.delete(folder.resolve(DUMP));
        }
        Leftovers.removeRecords(folder);
        Path bin = folder.resolveSibling("");
        Optional<Path> kept = exists(folder)
                ? Optional.of(RollNames.moveToFreeName(folder, bin.resolveSibling(""), roll.name() + " (kept files)"))
                : Optional.empty();
        Leftovers.removeEmptyFolder(bin);
        return kept;
    }

    /** Returns the item's files that are left. */
    private static List<Path> destroyOurs(Roll roll, Item item) throws IOException {
        List<Path> left = new ArrayList<>();
        RollEntry first = item.first();
        for (String name : List.of(first.developed(), first.files().retouch())) {
            Path file = roll.files().locate(name);
            if (!name.isEmpty() && exists(file) && !isOriginalOfAnother(roll, item, name)) {
                deleteOrLeave(file, Authorship.of(file, first) == Authorship.DUALCAM, left);
            }
        }
        for (RollEntry entry : item.entries()) {
            Path file = roll.files().locate(entry.file());
            if (exists(file) && !isOriginalOfAnother(roll, item, entry.file())) {
                deleteOrLeave(file, isUnchangedOriginal(roll, entry, file), left);
            }
        }
        return left.stream().distinct().toList();
    }

    private static void deleteOrLeave(Path file, boolean ours, List<Path> left) throws IOException {
        if (ours) {
            PatientFiles.delete(file);
        } else {
            left.add(file);
        }
    }

    /** Names can be mistyped in roll.json. */
    private static boolean isOriginalOfAnother(Roll roll, Item item, String name) {
        return roll.manifest().entries().stream()
                .anyMatch(other ->
                        other.file().equalsIgnoreCase(name) && !item.entries().contains(other));
    }

    private static boolean isUnchangedOriginal(Roll roll, RollEntry entry, Path file) throws IOException {
        try {
            if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                return false;
            }
            if (entry.kind() != ItemKind.RECORDING) {
                return Sha256.of(roll.files().bytes(entry)).equals(entry.sha256());
            }
            // A recording has no hash, but this reader refuses any video that another program has saved.
            VideoReader.open(file).close();
            return true;
        } catch (BadInputException notOurs) {
            return false;
        }
    }

    private static List<String> visibleNames(RollEntry entry) {
        return Stream.of(
                        entry.kind() == ItemKind.RECORDING ? entry.file() : entry.developed(),
                        entry.files().retouch())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }
}
