package dev.dualcam.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Sha256;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.library.profile.ProfileFile;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Writes a roll's originals, its manifest and the name of its folder. Each original is written, flushed and read back
 * before roll.json lists it, and none is ever overwritten. It serves one step of the store, under the library's lock.
 */
public final class RollWriter {
    private final Disk disk;

    private final ManifestFile manifest;
    private Roll roll;

    public RollWriter(Disk disk, ManifestFile manifest, Roll roll) {
        this.disk = disk;
        this.manifest = manifest;
        this.roll = roll;
    }

    public Roll roll() {
        return roll;
    }

    /** Writes an original, and leaves listing it to the caller. */
    public RollEntry store(int number, RollEntry.Source source, byte[] bytes) throws IOException {
        return store(RollEntry.raw(number, source, Sha256.of(bytes)), bytes);
    }

    /** Writes a still that is already coloured, as the bytes of a "png" or "jpg" file, under the next number. */
    public RollEntry storePhoto(byte[] bytes, String extension) throws IOException {
        int number = nextNumber();
        return store(
                RollEntry.file(number, ItemKind.PHOTO, RollEntry.rawFile(number, extension), Sha256.of(bytes)), bytes);
    }

    /** The entry for a recording that is yet to be written, under the next number. */
    public RollEntry nextRecording(String extension) throws IOException {
        int number = nextNumber();
        String file = RollEntry.label(number) + ItemKind.RECORDING.suffix() + "." + extension;
        return RollEntry.file(number, ItemKind.RECORDING, file, "");
    }

    /** The number after the last that is listed, or that a file bears: a failed write may have left one unlisted. */
    public int nextNumber() throws IOException {
        List<RollEntry> entries = roll.manifest().entries();
        int listed = entries.isEmpty() ? 0 : entries.get(entries.size() - 1).number();
        int next = Math.max(listed, Salvage.highestOriginal(roll.folder())) + 1;
        if (next > RollEntry.HIGHEST_NUMBER) {
            throw new BadInputException(
                    "A roll holds " + RollEntry.HIGHEST_NUMBER + " entries at most. Start a new one.");
        }
        return next;
    }

    /** Changes the manifest as it now is on disk. */
    public Roll update(UnaryOperator<Manifest> change) throws IOException {
        roll = manifest.update(roll.folder(), disk, change);
        return roll;
    }

    /** Puts a copy of a profile in the roll. One that was there is kept, since it may be the last copy. */
    public Roll setProfile(SensorProfile profile) throws IOException {
        Path file = roll.folder().resolve(ProfileFile.IN_ROLL);
        byte[] bytes = ProfileFile.bytes(profile, roll.camera().name());
        if (Files.isRegularFile(file)) {
            if (Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes)) {
                return roll;
            }
            KeptFiles.copy(roll, file, disk);
        }
        disk.replace(file, bytes);
        return roll;
    }

    /** Gives the roll a title, and its folder the name that goes with it. */
    public Roll rename(String typed) throws IOException {
        String title = RollNames.title(typed);
        Path from = roll.folder();
        String name = RollNames.folderName(parent(), title);
        if (name.equalsIgnoreCase(roll.name()) && !name.equals(roll.name())) {
            // Where case does not count, moving a folder to its own name does nothing.
            moveTo(parent(), name + "_");
        }
        moveTo(parent(), name);
        try {
            return update(listed -> listed.withTitle(title));
        } catch (IOException failure) {
            moveTo(parent(), String.valueOf(from.getFileName()));
            throw failure;
        }
    }

    /** Moves the roll into Recently deleted, which lies beside it and so on the same disk. */
    public Roll delete(LocalDateTime when) throws IOException {
        if (Files.isSymbolicLink(roll.folder())) {
            throw new BadInputException(
                    roll.folder() + " is a link to a folder elsewhere. Remove the link in your file manager.");
        }
        if (!roll.isDeleted()) {
            noteDeleted(Optional.of(when));
            moveTo(parent().resolve(Roll.RECENTLY_DELETED), roll.name());
        }
        return roll;
    }

    /** Moves the roll out of Recently deleted. */
    public Roll restore() throws IOException {
        if (roll.isDeleted()) {
            Path bin = parent();
            noteDeleted(Optional.empty());
            moveTo(bin.resolveSibling(""), roll.name());
            Leftovers.removeEmptyFolder(bin);
        }
        return roll;
    }

    /** The time only orders a list, and people delete rolls just when the disk is too full to write it. */
    private void noteDeleted(Optional<LocalDateTime> when) throws IOException {
        try {
            update(listed -> listed.withDeleted(when));
        } catch (FileSystemException unwritable) {
            // Where the folder lies decides whether it is deleted.
        }
    }

    private Path parent() {
        return roll.folder().resolveSibling("");
    }

    private void moveTo(Path parent, String name) throws IOException {
        Destinations.createFolder(parent);
        Path moved = RollNames.moveToFreeName(roll.folder(), parent, name);
        roll = new Roll(moved, roll.manifest(), roll.problems());
        DurableFiles.flush(parent);
    }

    private RollEntry store(RollEntry entry, byte[] bytes) throws IOException {
        Path file = roll.folder().resolve(entry.file());
        Path raw = roll.folder().resolve(RollEntry.RAW_FOLDER);
        if (!Files.exists(raw, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectory(raw);
        }
        disk.create(file, bytes);
        if (!Arrays.equals(Files.readAllBytes(file), bytes)) {
            PatientFiles.delete(file);
            throw new IOException(file + " read back differently from how it was written. The disk may be failing;"
                    + " choose a folder on another one.");
        }
        return entry;
    }
}
