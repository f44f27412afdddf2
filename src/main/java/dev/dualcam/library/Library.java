package dev.dualcam.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Failures;
import dev.dualcam.common.FileFailures;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A folder of rolls. Reading needs no lock, and creates nothing. */
public final class Library {
    /** Orders each read, change and write of a manifest within this process. */
    private static final Object MANIFESTS = new Object();

    /** A roll whose roll.json cannot be read. One from a newer Dualcam is not {@code rebuildable}. */
    public record Unreadable(Path folder, String reason, boolean rebuildable) {}

    /** What a library holds, newest first. */
    public record Contents(List<Roll> rolls, List<Unreadable> unreadable) {}

    /** A way to read one roll. */
    @FunctionalInterface
    public interface Opener {
        Roll open(Path folder) throws IOException;
    }

    @FunctionalInterface
    interface Chore {
        void run() throws IOException;
    }

    private final Path folder;
    private final Disk disk;
    private final Clock clock;

    public Library(Path folder) {
        this(folder, Disk.DURABLE, Clock.system(ZoneId.systemDefault()));
    }

    public Library(Path folder, Disk disk, Clock clock) {
        this.folder = folder;
        this.disk = disk;
        this.clock = clock;
    }

    public Path folder() {
        return folder;
    }

    /** The rolls' folders, by name from the last to the first, with none of them opened. */
    public List<Path> rollFolders() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !DurableFiles.isPartial(child) && Roll.isRoll(child))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }

    public Contents scan() throws IOException {
        return read(rollFolders(), Roll::open);
    }

    /** Opens some rolls, in a way that may keep a cache. */
    public static Contents read(List<Path> folders, Opener opener) {
        List<Roll> rolls = new ArrayList<>();
        List<Unreadable> unreadable = new ArrayList<>();
        for (Path rollFolder : folders) {
            try {
                rolls.add(opener.open(rollFolder));
            } catch (IOException failure) {
                boolean damaged = failure instanceof BadInputException && !(failure instanceof NewerRollException);
                unreadable.add(new Unreadable(rollFolder, Failures.describe(failure), damaged));
            }
        }
        rolls.sort(Comparator.comparing(Roll::date).reversed());
        return new Contents(rolls, unreadable);
    }

    /** Creates the folder if need be, and keeps other processes from writing to it. */
    public LibraryLock lock() throws IOException {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return LibraryLock.acquire(folder);
        } catch (FileSystemException failure) {
            throw new IOException(
                    "Cannot write to the folder " + folder + ": " + FileFailures.cause(failure)
                            + ". Choose another folder.",
                    failure);
        }
    }

    /** Clears up after a crash, rebuilds damaged rolls, tells {@code notices} of them, and returns every roll. */
    public List<Roll> repair(LibraryLock lock, Consumer<String> notices) throws IOException {
        lock.ifAlone(() -> Leftovers.removeFrom(folder));
        Contents contents = scan();
        List<Roll> rolls = new ArrayList<>();
        for (Roll roll : contents.rolls()) {
            if (!roll.manifest().finished()) {
                mend(roll.folder(), () -> lock.ifAlone(() -> tidy(roll)), notices);
            }
            if (Files.exists(roll.folder())) {
                rolls.add(roll.manifest().finished() ? roll : Roll.open(roll.folder()));
            }
        }
        for (Unreadable damaged : contents.unreadable()) {
            boolean rebuilt = damaged.rebuildable()
                    && mend(damaged.folder(), () -> rolls.add(rebuild(damaged.folder())), notices);
            notices.accept(damaged.reason() + (rebuilt ? " The roll was rebuilt from its raw files." : ""));
        }
        return rolls;
    }

    /** Writes a new roll.json from the files that are there, and keeps the old one beside it. */
    public Roll rebuild(Path rollFolder) throws IOException {
        try (LibraryLock unused = lock()) {
            Manifest manifest = Salvage.rebuild(rollFolder);
            Path file = rollFolder.resolve(Roll.MANIFEST);
            for (int nth = 1; Files.exists(file, LinkOption.NOFOLLOW_LINKS); nth++) {
                Path kept = rollFolder.resolve(Roll.MANIFEST + ".damaged" + (nth == 1 ? "" : "-" + nth));
                if (!Files.exists(kept, LinkOption.NOFOLLOW_LINKS)) {
                    Files.move(file, kept);
                }
            }
            disk.create(file, ManifestWriter.write(manifest));
            return new Roll(rollFolder, manifest);
        }
    }

    /** Changes a roll's manifest as it now is on disk, which may be newer than {@code roll}. */
    public Roll update(Roll roll, UnaryOperator<Manifest> change) throws IOException {
        try (LibraryLock unused = lock()) {
            synchronized (MANIFESTS) {
                Manifest changed = change.apply(Roll.open(roll.folder()).manifest());
                disk.replace(roll.folder().resolve(Roll.MANIFEST), ManifestWriter.write(changed));
                return new Roll(roll.folder(), changed);
            }
        }
    }

    /** Starts a roll, dated now. It is built under a hidden name, so no roll is ever seen without its manifest. */
    public RollWriter newRoll(Manifest.Origin origin, RollCamera camera) throws IOException {
        try (LibraryLock unused = lock()) {
            Manifest manifest = new Manifest(LocalDateTime.now(clock).withNano(0), origin, false, camera, List.of());
            Path draft = DurableFiles.partialIn(folder);
            try {
                Files.createDirectories(draft.resolve(RollEntry.RAW_FOLDER));
                disk.create(draft.resolve(Roll.MANIFEST), ManifestWriter.write(manifest));
            } catch (IOException failure) {
                throw FileFailures.about(folder, failure);
            }
            return resume(new Roll(publish(draft, manifest), manifest));
        }
    }

    /** Goes on writing a roll. */
    public RollWriter resume(Roll roll) throws IOException {
        return new RollWriter(this, disk, lock(), roll);
    }

    private Path publish(Path draft, Manifest manifest) throws IOException {
        for (int nth = 1; ; nth++) {
            try {
                Path named = Files.move(draft, folder.resolve(RollNames.of(manifest.date(), manifest.origin(), nth)));
                DurableFiles.flush(folder);
                return named;
            } catch (FileAlreadyExistsException taken) {
                // An earlier roll of this minute has the name.
            }
        }
    }

    /** An old roll that cannot be mended, such as one copied from a CD, must not keep new pictures from being saved. */
    private static boolean mend(Path rollFolder, Chore repair, Consumer<String> notices) {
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
            update(roll, stale -> whole);
        }
    }
}
