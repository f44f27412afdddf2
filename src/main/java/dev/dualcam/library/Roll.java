package dev.dualcam.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Runs;
import dev.dualcam.common.UserFiles;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Frame;
import dev.dualcam.media.RawFrame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A roll as it was when it was read. {@link Library#update} changes it, and returns the new state. */
public final class Roll {
    public static final String MANIFEST = "roll.json";

    private static final int LARGEST_ORIGINAL_BYTES = 64 * 1024 * 1024;

    private final Path folder;
    private final Manifest manifest;
    private final List<Item> items;

    Roll(Path folder, Manifest manifest) {
        this.folder = folder;
        this.manifest = manifest;
        this.items = Runs.of(manifest.entries(), RollEntry::continuesClip).stream()
                .map(Item::new)
                .toList();
    }

    public static Roll open(Path folder) throws IOException {
        Path file = folder.resolve(MANIFEST);
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(folder + " has no " + MANIFEST + ".");
        }
        return new Roll(
                folder, ManifestReader.read(UserFiles.readBytes(file, ManifestReader.LIMIT_BYTES), file.toString()));
    }

    /** Opens a roll or, if its roll.json is damaged, says so and makes do with its files. Nothing is written. */
    public static Roll openOrSalvage(Path folder, Consumer<String> damage) throws IOException {
        try {
            return open(folder);
        } catch (BadInputException unreadable) {
            if (unreadable instanceof NewerRollException || !Salvage.hasOriginals(folder)) {
                throw unreadable;
            }
            damage.accept(Failures.describe(unreadable));
            return new Roll(folder, Salvage.rebuild(folder));
        }
    }

    /** Whether a folder is a roll, be it a damaged one. */
    public static boolean isRoll(Path folder) {
        return Files.exists(folder.resolve(MANIFEST)) || Salvage.hasOriginals(folder);
    }

    public Path folder() {
        return folder;
    }

    public String name() {
        return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }

    public Manifest manifest() {
        return manifest;
    }

    public LocalDateTime date() {
        return manifest.date();
    }

    public RollCamera camera() {
        return manifest.camera();
    }

    public List<Item> items() {
        return items;
    }

    /** The item that starts with this number. */
    public Optional<Item> item(int number) {
        return items.stream().filter(item -> item.number() == number).findFirst();
    }

    /** The item that follows this one, such as a memo that may be attached to it. */
    public Optional<Item> after(Item item) {
        return items.stream().filter(other -> other.number() > item.number()).findFirst();
    }

    /** Where an entry's original is. A link that leads out of the roll is refused. */
    public Path file(RollEntry entry) throws IOException {
        Path file = resolve(entry.file());
        if (Files.exists(file) && !file.toRealPath().startsWith(folder.toRealPath())) {
            throw new BadInputException(file + " is a link that leads outside its roll. Put the file itself there.");
        }
        return file;
    }

    /** The file that a person would open for this item, if it has been made and is still there. */
    public Optional<Path> developedFile(Item item) {
        RollEntry first = item.first();
        String name = first.kind() == ItemKind.RECORDING ? first.file() : first.developed();
        try {
            return name.isEmpty()
                    ? Optional.empty()
                    : Optional.of(resolve(name)).filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS));
        } catch (BadInputException unusableName) {
            return Optional.empty();
        }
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
        return read(entry).toFrame(camera().monochrome());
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

    private Path resolve(String name) throws BadInputException {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException unusable) {
            throw new BadInputException(
                    "This system cannot use a file name in " + folder + ". Set a UTF-8 locale.", unusable);
        }
    }
}
