package dev.dualcam.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Runs;
import dev.dualcam.format.metadata.Description;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A roll's items, as its manifest listed them when it was read. {@link #files} finds and reads what is on the disk. */
public final class Roll {
    public static final String MANIFEST = "roll.json";

    /** The folder beside a roll that takes it when it is deleted. */
    static final String RECENTLY_DELETED = "Recently deleted";

    /** The folder in a roll that takes the files that a person would see of its deleted items. */
    static final String DELETED_FOLDER = "deleted";

    private final Path folder;
    private final Path key;
    private final String name;
    private final boolean deleted;
    private final Manifest manifest;
    private final List<String> problems;
    private final List<Item> everyItem;
    private final List<Item> items;

    Roll(Path folder, Manifest manifest, List<String> problems) {
        this.folder = folder;
        key = folder.toAbsolutePath().normalize();
        name = String.valueOf(key.getFileName());
        deleted = key.resolveSibling("").endsWith(RECENTLY_DELETED);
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
            roll.files().profile(damage);
            return roll;
        } catch (BadInputException unreadable) {
            if (unreadable instanceof RefusedRollException || !Salvage.hasOriginals(folder)) {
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

    /** Its folder, in the one form by which folders are compared. */
    public Path key() {
        return key;
    }

    /** Whether this roll can have become that one: both hold one of the same entries, or this had no hash to go by. */
    public boolean mayBe(Roll other) {
        boolean onlyHashed = other.hasHashes();
        for (RollEntry entry : manifest.entries()) {
            if (!(onlyHashed && entry.sha256().isEmpty())
                    && other.manifest.entries().stream().anyMatch(entry::isSameAs)) {
                return true;
            }
        }
        return !hasHashes();
    }

    /** The name of its folder. */
    public String name() {
        return name;
    }

    /** The name to show: as the user typed it, unless the folder has since been renamed from outside. */
    public String title() {
        String typed = manifest.title();
        return !typed.isEmpty() && RollNames.isFolderOf(typed, name()) ? typed : name();
    }

    /** Whether the whole roll is in Recently deleted. Where its folder lies decides, so it can be dragged out. */
    public boolean isDeleted() {
        return deleted;
    }

    /** A line for each field of roll.json that could not be used. */
    public List<String> problems() {
        return problems;
    }

    /** The roll as it would be with another manifest. Nothing is written. */
    public Roll with(Manifest changed) {
        return changed.equals(manifest) ? this : new Roll(folder, changed, problems);
    }

    public RollFiles files() {
        return new RollFiles(this);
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
        return items.size() == everyItem.size()
                ? List.of()
                : everyItem.stream().filter(item -> item.deleted().isPresent()).toList();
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

    /** What the item's files should say of it. */
    public Description description(Item item) {
        return new Description(date(), item.caption(), item.favourite());
    }

    private boolean hasHashes() {
        return manifest.entries().stream().anyMatch(entry -> !entry.sha256().isEmpty());
    }
}
