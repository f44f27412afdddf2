package dev.dualcam.library;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Failures;
import dev.dualcam.common.FileFailures;
import dev.dualcam.common.PatientFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Mends what a crash or a damaged roll.json leaves in a library. */
final class Repairs {
    private static final int MOST_PROBLEMS_TOLD = 3;

    private final Library library;

    Repairs(Library library) {
        this.library = library;
    }

    List<Roll> repair(LibraryLock lock, Consumer<String> notices) throws IOException {
        Path folder = library.folder();
        lock.ifAlone(() -> Leftovers.removeFrom(folder));
        Library.Contents contents = RollMoves.between(() -> search(folder, notices));
        List<Roll> rolls = new ArrayList<>();
        for (Roll roll : contents.everyRoll()) {
            roll.problems().stream().limit(MOST_PROBLEMS_TOLD).forEach(notices);
            if (roll.manifest().finished()) {
                rolls.add(roll);
            } else {
                mend(roll.folder(), () -> lock.ifAlone(() -> tidy(Roll.open(roll.folder()))), notices);
                if (Files.exists(roll.folder())) {
                    mend(roll.folder(), () -> rolls.add(Roll.open(roll.folder())), notices);
                }
            }
        }
        for (Library.Unreadable damaged : contents.unreadable()) {
            boolean rebuilt = damaged.rebuildable()
                    && mend(damaged.folder(), () -> rolls.add(rebuild(damaged.folder())), notices);
            notices.accept(damaged.reason() + (rebuilt ? " The roll was rebuilt from its raw files." : ""));
        }
        return rolls;
    }

    private static Library.Contents search(Path folder, Consumer<String> notices) throws IOException {
        RollSearch.Result found = RollSearch.under(folder);
        if (!found.complete()) {
            notices.accept(folder + " has more than " + RollSearch.MOST_OTHER_FOLDERS
                    + " folders, so rolls in the deepest were not looked for. Give the library a folder of its own.");
        }
        return Library.read(found.rolls(), Roll::open);
    }

    Roll rebuild(Path rollFolder) throws IOException {
        try (LibraryLock unused = library.lock()) {
            List<Roll> mended = Library.read(List.of(rollFolder), Roll::open).everyRoll();
            if (!mended.isEmpty()) {
                return mended.get(0);
            }
            Manifest manifest = Salvage.rebuild(rollFolder);
            Path file = rollFolder.resolve(Roll.MANIFEST);
            // Written first, so that a full disk leaves the damaged file in its place to be read again.
            Path draft = DurableFiles.partialIn(rollFolder);
            try {
                library.disk().create(draft, ManifestWriter.write(manifest));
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

    /** An old roll that cannot be mended, such as one copied from a CD, must not keep new pictures from being saved. */
    private static boolean mend(Path rollFolder, Library.Chore repair, Consumer<String> notices) {
        try {
            repair.run();
            return true;
        } catch (IOException failure) {
            notices.accept("Could not repair " + rollFolder.getFileName() + ". " + Failures.describe(failure));
            return false;
        }
    }

    /** A crash can fall between writing an original and listing it, or before the first is written. */
    private void tidy(Roll roll) throws IOException {
        Leftovers.removeFrom(roll.folder());
        Leftovers.removeFrom(roll.folder().resolve(RollEntry.RAW_FOLDER));
        Manifest whole = Salvage.withUnlisted(roll.folder(), roll.manifest());
        if (whole.entries().isEmpty()) {
            Leftovers.removeIfEmpty(roll.folder());
        } else if (!whole.equals(roll.manifest())) {
            try (RollWriter writer = library.resume(roll)) {
                writer.update(manifest -> whole);
            }
        }
    }
}
