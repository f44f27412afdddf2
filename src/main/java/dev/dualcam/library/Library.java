package dev.dualcam.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Failures;
import dev.dualcam.common.FileFailures;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.library.profile.ProfileFile;
import dev.dualcam.library.profile.ProfileStore;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder of rolls. Reading needs no lock, and creates nothing. */
public final class Library {

    /** A roll whose roll.json cannot be read. One from a newer Dualcam is not {@code rebuildable}. */
    public record Unreadable(Path folder, String reason, boolean rebuildable) {}

    /** What a library holds, newest first. {@code deleted} are the whole rolls in Recently deleted. */
    public record Contents(List<Roll> rolls, List<Roll> deleted, List<Unreadable> unreadable) {
        public Contents(List<Roll> rolls, List<Unreadable> unreadable) {
            this(newestFirst(rolls, false), newestFirst(rolls, true), unreadable);
        }

        static Contents of(Roll roll) {
            return new Contents(List.of(roll), List.of());
        }

        private static List<Roll> newestFirst(List<Roll> rolls, boolean deleted) {
            return rolls.stream()
                    .filter(roll -> roll.isDeleted() == deleted)
                    .sorted(Comparator.comparing(Roll::date)
                            .thenComparing(Roll::name)
                            .thenComparing(Roll::folder)
                            .reversed())
                    .toList();
        }

        /** Deleted or not: all that count as saved. */
        public List<Roll> everyRoll() {
            return Stream.concat(rolls.stream(), deleted.stream()).toList();
        }
    }

    private final Path folder;
    private final Disk disk;
    private final Clock clock;
    private final Optional<ProfileStore> profiles;

    public Library(Path folder) {
        this(folder, Disk.DURABLE, Clock.system(ZoneId.systemDefault()));
    }

    public Library(Path folder, Disk disk, Clock clock) {
        this(folder, disk, clock, Optional.empty());
    }

    private Library(Path folder, Disk disk, Clock clock, Optional<ProfileStore> profiles) {
        this.profiles = profiles;
        this.folder = folder;
        this.disk = disk;
        this.clock = clock;
    }

    /** The library that a roll lies in: the nearest folder above it that has been locked, or else the one just above. */
    public static Library around(Path rollFolder) throws IOException {
        Path parent = rollFolder.toRealPath().resolveSibling("");
        for (Path above = parent; above != null; above = above.getParent()) {
            if (Files.exists(above.resolve(LibraryLock.FILE_NAME))) {
                return new Library(above);
            }
        }
        return new Library(parent);
    }

    /** The same library, whose new rolls get a copy of their camera's profile from this store. */
    public Library withProfiles(ProfileStore store) {
        return new Library(folder, disk, clock, Optional.of(store));
    }

    /** The profile that a new roll from this camera would get. */
    public SensorProfile profileFor(RollCamera camera) {
        return profiles.map(store -> store.profileFor(camera.model())).orElse(SensorProfile.DEFAULT);
    }

    public Path folder() {
        return folder;
    }

    /** The rolls' folders at any depth, by name from the last to the first, with none of them opened. */
    public List<Path> rollFolders() throws IOException {
        return RollSearch.under(folder).rolls();
    }

    /** Reads every roll from the disk. */
    public Contents scan() throws IOException {
        return RollMoves.between(() -> read(rollFolders()));
    }

    static Contents read(List<Path> folders) {
        List<Roll> rolls = new ArrayList<>();
        List<Unreadable> unreadable = new ArrayList<>();
        for (Path rollFolder : folders) {
            try {
                rolls.add(Roll.open(rollFolder));
            } catch (IOException failure) {
                if (Files.notExists(rollFolder)) {
                    // Moved or deleted since it was listed, which is no damage.
                    continue;
                }
                // It may be another program's roll.json, which is not ours to move.
                boolean damaged = failure instanceof BadInputException
                        && !(failure instanceof RefusedRollException)
                        && Salvage.looksLikeRoll(rollFolder);
                unreadable.add(new Unreadable(rollFolder, Failures.describe(failure), damaged));
            }
        }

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

    /**
     * Starts a roll, dated now. It is built under a hidden name, so no roll is ever seen without its manifest.
     *
     * @param title blank to name it for this minute
     */
    public Roll newRoll(Manifest.Origin origin, RollCamera camera, String title) throws IOException {
        Manifest manifest = new Manifest(now(), origin, false, camera, List.of())
                .withTitle(title.isBlank() ? "" : RollNames.title(title));
        String name = title.isBlank() ? RollNames.of(manifest.date(), origin) : RollNames.folderName(folder, title);
        try (LibraryLock unused = lock()) {
            Path draft = DurableFiles.partialIn(folder);
            try {
                Files.createDirectories(draft.resolve(RollEntry.RAW_FOLDER));
                SensorProfile profile = profileFor(camera);
                if (!profile.equals(SensorProfile.DEFAULT)) {
                    disk.create(draft.resolve(ProfileFile.IN_ROLL), ProfileFile.bytes(profile, camera.name()));
                }
                disk.create(draft.resolve(Roll.MANIFEST), ManifestWriter.write(manifest));
            } catch (IOException failure) {
                PatientFiles.deleteTree(draft);
                throw FileFailures.about(folder, failure);
            }
            Path named = RollNames.moveToFreeName(draft, folder, name);
            DurableFiles.flush(folder);
            return new Roll(named, manifest, List.of());
        }
    }

    /** For the files of a roll that are no originals. Hold the lock while writing. */
    public Disk disk() {
        return disk;
    }

    /** To the second. */
    public LocalDateTime now() {
        return LocalDateTime.now(clock).withNano(0);
    }
}
