package dev.dualcam.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.UserFiles;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.profile.ProfileFile;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Frame;
import dev.dualcam.media.RawFrame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds and reads the files of a roll. Every method uses the disk, and none writes. */
public record RollFiles(Roll roll) {
    private static final int LARGEST_ORIGINAL_BYTES = 64 * 1024 * 1024;

    /** The roll's copy of its sensor's profile. Reads the disk; what cannot be used takes the default. */
    public SensorProfile profile() {
        return profile(problem -> {});
    }

    /** As {@link #profile()}, and tells {@code problems} what could not be used. */
    public SensorProfile profile(Consumer<String> problems) {
        try {
            return ProfileFile.readOrDefault(roll.folder().resolve(ProfileFile.IN_ROLL), problems);
        } catch (IOException unusable) {
            problems.accept(Failures.describe(unusable) + " The default profile is used.");
            return SensorProfile.DEFAULT;
        }
    }

    /** Whether an entry from a camera could be added under this number. */
    public boolean hasRoomFor(int number) {
        return roll.manifest().entry(number).isEmpty()
                && !Files.exists(roll.folder().resolve(RollEntry.rawFile(number, "bin")), LinkOption.NOFOLLOW_LINKS);
    }

    /** A clip needs every frame. */
    public boolean hasOriginal(Item item) {
        return item.entries().stream().allMatch(this::hasOriginal);
    }

    /** Whether an entry's original is there. It is not read. */
    public boolean hasOriginal(RollEntry entry) {
        return present(entry.file()).isPresent();
    }

    /** Where an entry's original is. A link that leads out of the roll is refused. */
    public Path file(RollEntry entry) throws IOException {
        Path file = locate(entry.file());
        if (Files.exists(file) && !file.toRealPath().startsWith(roll.folder().toRealPath())) {
            throw new BadInputException(file + " is a link that leads outside its roll. Put the file itself there.");
        }
        return file;
    }

    /** The file that a person would open for this item, if it has been made and is still there. */
    public Optional<Path> developedFile(Item item) {
        RollEntry first = item.first();
        if (first.kind() == ItemKind.RECORDING) {
            return present(first.file());
        }
        // An entry may have been taken for another kind when its file was made.
        return first.kind().canBeDevelopedAs(first.developed()) ? present(first.developed()) : Optional.empty();
    }

    /** The version of an item that another program has changed, unless the user has set it aside. Reads the file. */
    public Optional<Path> retouch(Item item) {
        DevelopedFiles files = item.first().files();
        return developedFile(item)
                .filter(file -> isRetouchedInPlace(item))
                .or(() -> files.retouchSetAside() ? Optional.empty() : present(files.retouch()));
    }

    /** Whether there is a retouch, be it set aside. Reads the file. */
    public boolean hasRetouch(Item item) {
        return present(item.first().files().retouch()).isPresent() || isRetouchedInPlace(item);
    }

    /** The retouch, or else the developed file. */
    public Optional<Path> shownFile(Item item) {
        return item.first().files().retouch().isEmpty()
                ? developedFile(item)
                : retouch(item).or(() -> developedFile(item));
    }

    /** An original's bytes. They are not compared with the hash: a picture with a few bad bytes is worth showing. */
    public byte[] bytes(RollEntry entry) throws IOException {
        Path file = file(entry);
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file + " is missing. Restore it from a backup, or download it again.");
        }
        return UserFiles.readBytes(file, LARGEST_ORIGINAL_BYTES);
    }

    /** An entry as the camera sent it. */
    public Entry read(RollEntry entry) throws IOException {
        EntryHeader header = entry.header()
                .orElseThrow(() -> new BadInputException(entry.file() + " did not come from a camera's memory."));
        byte[] bytes = bytes(entry);
        if (bytes.length != header.sizeBytes()) {
            throw new BadInputException(file(entry) + " has " + bytes.length + " bytes in place of "
                    + header.sizeBytes() + ". Restore it from a backup, or download it again.");
        }
        return new Entry(header, bytes);
    }

    /** The pixels of a picture or of one frame of a clip. */
    public RawFrame rawFrame(RollEntry entry) throws IOException {
        return read(entry).toFrame(roll.camera().monochrome());
    }

    /** All the frames of a clip. */
    public List<RawFrame> frames(Item item) throws IOException {
        List<RawFrame> frames = new ArrayList<>();
        for (RollEntry entry : item.entries()) {
            frames.add(rawFrame(entry));
        }
        return frames;
    }

    /** The pixels of a picture or a photo, or the first frame of a clip. */
    public Frame frame(Item item) throws IOException {
        RollEntry first = item.first();
        return item.kind() == ItemKind.PHOTO
                ? ImageDecoder.decode(bytes(first), file(first).toString())
                : rawFrame(first);
    }

    /** Where one of an entry's files is. After a delete or a restore, it may not have been moved yet. */
    Path locate(String name) throws BadInputException {
        Path putAway = resolve(Roll.DELETED_FOLDER + "/" + name);
        return !name.contains("/") && Files.exists(putAway, LinkOption.NOFOLLOW_LINKS) ? putAway : resolve(name);
    }

    /** Whether another program has changed the developed file itself. */
    public boolean isRetouchedInPlace(Item item) {
        Optional<Path> file = item.kind() == ItemKind.RECORDING ? Optional.empty() : developedFile(item);
        try {
            return file.isPresent() && Authorship.of(file.get(), item.first()) == Authorship.ANOTHER_PROGRAM;
        } catch (IOException unreadable) {
            return false;
        }
    }

    private Optional<Path> present(String name) {
        try {
            return name.isEmpty()
                    ? Optional.empty()
                    : Optional.of(locate(name)).filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS));
        } catch (BadInputException unusableName) {
            return Optional.empty();
        }
    }

    /** A name from roll.json as a path. */
    public Path resolve(String name) throws BadInputException {
        try {
            return roll.folder().resolve(name);
        } catch (InvalidPathException unusable) {
            throw new BadInputException(
                    "This system cannot use a file name in " + roll.folder() + ". Set a UTF-8 locale.", unusable);
        }
    }
}
