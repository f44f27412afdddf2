package dev.dualcam.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Runs;
import dev.dualcam.common.UserFiles;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.format.metadata.Description;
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
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A roll as it was when it was read. */
public final class Roll {
    public static final String MANIFEST = "roll.json";

    /** The folder beside a roll that takes it when it is deleted. */
    static final String RECENTLY_DELETED = "Recently deleted";

    /** The folder in a roll that takes the files that a person would see of its deleted items. */
    static final String DELETED_FOLDER = "deleted";

    private static final int LARGEST_ORIGINAL_BYTES = 64 * 1024 * 1024;

    private final Path folder;
    private final Manifest manifest;
    private final List<String> problems;
    private final List<Item> everyItem;
    private final List<Item> items;

    Roll(Path folder, Manifest manifest, List<String> problems) {
        this.folder = folder;
        this.manifest = manifest;
        this.problems = List.copyOf(problems);
        this.everyItem = Runs.of(manifest.entries(), RollEntry::continuesClip).stream()
                .map(Item::new)
                .toList();
        this.items = everyItem.stream().filter(item -> item.deleted().isEmpty()).toList();
    }

    public static Roll open(Path folder) throws IOException {
        return new ManifestFile().read(folder);
    }

    /** Opens a roll and tells what is wrong with it. If its roll.json is damaged, makes do with its files. Nothing is written. */
    public static Roll openOrSalvage(Path folder, Consumer<String> damage) throws IOException {
        try {
            Roll roll = open(folder);
            roll.problems.forEach(damage);
            roll.profile(damage);
            return roll;
        } catch (BadInputException unreadable) {
            if (unreadable instanceof NewerRollException || !Salvage.hasOriginals(folder)) {
                throw unreadable;
            }
            damage.accept(Failures.describe(unreadable));
            return new Roll(folder, Salvage.rebuild(folder), List.of());
        }
    }

    /** Whether a folder is a roll, be it a damaged one. */
    public static boolean isRoll(Path folder) {
        return Files.exists(folder.resolve(MANIFEST)) || Salvage.hasOriginals(folder);
    }

    /** Refuses a name for a result that would replace a file in a roll. */
    public static void requireNoFileOfARoll(Path file) throws BadInputException {
        Path parent = file.toAbsolutePath().normalize().resolveSibling("");
        boolean inRoll = isRoll(parent) || (parent.endsWith(RollEntry.RAW_FOLDER) && isRoll(parent.resolveSibling("")));
        if (inRoll && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(
                    file + " belongs to a roll and may hold your work, so it is kept. Choose another folder.");
        }
    }

    public Path folder() {
        return folder;
    }

    /** The name of its folder. */
    public String name() {
        return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }

    /** The name to show: as the user typed it, unless the folder has since been renamed from outside. */
    public String title() {
        String typed = manifest.title();
        return !typed.isEmpty() && RollNames.isFolderOf(typed, name()) ? typed : name();
    }

    /** Whether the whole roll is in Recently deleted. Where its folder lies decides, so it can be dragged out. */
    public boolean isDeleted() {
        Path parent = folder.toAbsolutePath().normalize().getParent();
        return parent != null && String.valueOf(parent.getFileName()).equals(RECENTLY_DELETED);
    }

    /** A line for each field of roll.json that could not be used. */
    public List<String> problems() {
        return problems;
    }

    /** The roll as it would be with another manifest. Nothing is written. */
    public Roll with(Manifest changed) {
        return changed.equals(manifest) ? this : new Roll(folder, changed, problems);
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

    public List<Item> deletedItems() {
        return everyItem.stream().filter(item -> item.deleted().isPresent()).toList();
    }

    /** Deleted or not. */
    public List<Item> everyItem() {
        return everyItem;
    }

    /** Those that are not deleted. */
    public List<Item> items() {
        return items;
    }

    /** The item that starts with this number. */
    public Optional<Item> item(int number) {
        return items.stream().filter(item -> item.number() == number).findFirst();
    }

    /** The item that follows this one, such as a memo that may be attached to it. Empty if that is deleted. */
    public Optional<Item> after(Item item) {
        return everyItem.stream()
                .filter(other -> other.number() > item.number())
                .findFirst()
                .filter(next -> next.deleted().isEmpty());
    }

    /** The item just before this one. Empty if that is deleted. */
    public Optional<Item> before(Item item) {
        return everyItem.stream()
                .filter(other -> other.number() < item.number())
                .reduce((earlier, later) -> later)
                .filter(previous -> previous.deleted().isEmpty());
    }

    /** The roll's copy of its sensor's profile. Reads the disk; what cannot be used takes the default. */
    public SensorProfile profile() {
        return profile(problem -> {});
    }

    /** As {@link #profile()}, and tells {@code problems} what could not be used. */
    public SensorProfile profile(Consumer<String> problems) {
        try {
            return ProfileFile.readOrDefault(folder.resolve(ProfileFile.IN_ROLL), problems);
        } catch (IOException unusable) {
            problems.accept(Failures.describe(unusable) + " The default profile is used.");
            return SensorProfile.DEFAULT;
        }
    }

    /** Whether an entry from a camera could be added under this number. */
    public boolean hasRoomFor(int number) {
        return manifest.entry(number).isEmpty()
                && !Files.exists(folder.resolve(RollEntry.rawFile(number, "bin")), LinkOption.NOFOLLOW_LINKS);
    }

    /** Whether an entry's original is there. It is not read. */
    public boolean hasOriginal(RollEntry entry) {
        return present(entry, entry.file()).isPresent();
    }

    /** What the item's files should say of it. */
    public Description description(Item item) {
        return new Description(date(), item.caption(), item.favourite());
    }

    /** Where an entry's original is. A link that leads out of the roll is refused. */
    public Path file(RollEntry entry) throws IOException {
        Path file = locate(entry, entry.file());
        if (Files.exists(file) && !file.toRealPath().startsWith(folder.toRealPath())) {
            throw new BadInputException(file + " is a link that leads outside its roll. Put the file itself there.");
        }
        return file;
    }

    /** The file that a person would open for this item, if it has been made and is still there. */
    public Optional<Path> developedFile(Item item) {
        RollEntry first = item.first();
        if (first.kind() == ItemKind.RECORDING) {
            return present(first, first.file());
        }
        // An entry may have been taken for another kind when its file was made.
        return first.kind().canBeDevelopedAs(first.developed()) ? present(first, first.developed()) : Optional.empty();
    }

    /** The version of an item that another program has changed, unless the user has set it aside. Reads the file. */
    public Optional<Path> retouch(Item item) {
        DevelopedFiles files = item.first().files();
        return changedDevelopedFile(item)
                .or(() -> files.retouchSetAside() ? Optional.empty() : present(item.first(), files.retouch()));
    }

    /** Whether there is a retouch, be it set aside. Reads the file. */
    public boolean hasRetouch(Item item) {
        return present(item.first(), item.first().files().retouch()).isPresent()
                || changedDevelopedFile(item).isPresent();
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

    /** Where one of an entry's files is. Those of a deleted entry may or may not have been moved yet. */
    Path locate(RollEntry entry, String name) throws BadInputException {
        if (entry.isDeleted()) {
            Path moved = resolve(DELETED_FOLDER + "/" + name);
            if (Files.exists(moved, LinkOption.NOFOLLOW_LINKS)) {
                return moved;
            }
        }
        return resolve(name);
    }

    private Optional<Path> changedDevelopedFile(Item item) {
        Optional<Path> file = item.kind() == ItemKind.RECORDING ? Optional.empty() : developedFile(item);
        try {
            return file.isPresent() && Authorship.of(file.get(), item.first()) == Authorship.ANOTHER_PROGRAM
                    ? file
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private Optional<Path> present(RollEntry entry, String name) {
        try {
            return name.isEmpty()
                    ? Optional.empty()
                    : Optional.of(locate(entry, name))
                            .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS));
        } catch (BadInputException unusableName) {
            return Optional.empty();
        }
    }

    /** A name from roll.json as a path. */
    public Path resolve(String name) throws BadInputException {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException unusable) {
            throw new BadInputException(
                    "This system cannot use a file name in " + folder + ". Set a UTF-8 locale.", unusable);
        }
    }
}
