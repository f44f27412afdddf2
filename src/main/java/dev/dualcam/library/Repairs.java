package dev.dualcam.library;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.FileFailures;
import dev.dualcam.common.PatientFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Mends what a crash or another program leaves in a roll. Each is a step of the store, or is run under its lock. */
public final class Repairs {
    private Repairs() {}

    /** Whether {@link #tidy} has anything to do. {@code names} are those in the roll's folder. */
    public static boolean isUntidy(Roll roll, List<String> names) {
        return !roll.manifest().finished()
                || names.stream().anyMatch(name -> DurableFiles.isPartial(Path.of(name)))
                || DeletedFiles.isAnyMisplaced(roll, names)
                || !OtherFiles.withRenamed(roll, names).equals(roll.manifest());
    }

    /**
     * Removes drafts, follows renamed files, and puts those of deleted and restored items where they belong. Unless the
     * roll is being filled, it also lists an original that a crash left unlisted, and removes a roll that never got one.
     */
    public static Roll tidy(RollWriter writer, boolean filling) throws IOException {
        Path folder = writer.roll().folder();
        Leftovers.removeFrom(folder);
        if (!writer.roll().manifest().finished() && !filling) {
            Leftovers.removeFrom(folder.resolve(RollEntry.RAW_FOLDER));
            Manifest whole = Salvage.withUnlisted(folder, writer.roll().manifest());
            if (writer.update(listed -> whole).everyItem().isEmpty()) {
                Leftovers.removeIfEmpty(folder);
                return writer.roll();
            }
        }
        List<String> names = FolderStamp.of(folder).names();
        writer.update(listed -> OtherFiles.withRenamed(writer.roll().with(listed), names));
        return DeletedFiles.putInPlace(writer);
    }

    /** Removes the drafts of rolls, and reads the library. */
    public static Library.Contents survey(Library library, Consumer<String> notices) throws IOException {
        Path folder = library.folder();
        Leftovers.removeFrom(folder);
        return RollMoves.between(() -> {
            RollSearch.Result found = RollSearch.under(folder);
            if (!found.complete()) {
                notices.accept(
                        folder + " has more than " + RollSearch.MOST_OTHER_FOLDERS
                                + " folders, so rolls in the deepest were not looked for. Give the library a folder of its own.");
            }
            return Library.read(found.rolls());
        });
    }

    /** Writes a new roll.json from what is left, and keeps the old one beside it. One that has been mended is left alone. */
    public static Roll rebuild(Path rollFolder, Disk disk) throws IOException {
        List<Roll> mended = Library.read(List.of(rollFolder)).everyRoll();
        if (!mended.isEmpty()) {
            return mended.get(0);
        }
        Manifest manifest = Salvage.rebuild(rollFolder);
        Path file = rollFolder.resolve(Roll.MANIFEST);
        // Written first, so that a full disk leaves the damaged file in its place to be read again.
        Path draft = DurableFiles.partialIn(rollFolder);
        try {
            disk.create(draft, ManifestWriter.write(manifest));
            for (int nth = 1; Files.exists(file, LinkOption.NOFOLLOW_LINKS); nth++) {
                Path kept = rollFolder.resolve(Roll.MANIFEST + ".damaged" + (nth == 1 ? "" : "-" + nth));
                if (!Files.exists(kept, LinkOption.NOFOLLOW_LINKS)) {
                    PatientFiles.move(file, kept);
                }
            }
            PatientFiles.move(draft, file);
        } catch (IOException failure) {
            PatientFiles.delete(draft);
            throw FileFailures.about(file, failure);
        }
        DurableFiles.flush(rollFolder);
        return new Roll(rollFolder, manifest, List.of());
    }
}
