package dev.dualcam.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;

/**
 * A library in memory, which announces each roll that has changed. Good for showing, but no ground for erasing.
 *
 * <p>This process tells it what it writes. For what others do, it looks at names, sizes and times: a folder's time shows
 * at once that a file came or went, and each look also goes through the files of a few rolls, in turn. Thread-safe.
 */
public final class LibraryIndex {
    private static final int FILES_PER_LOOK = 1000;

    /**
     * A roll that came, went or changed.
     *
     * @param roll as it now is; empty if it has gone or cannot be read
     * @param originals whether what counts as saved may be different
     * @param found whether a look found it, and so it may be another program's doing
     */
    public record Change(Path folder, Optional<Roll> roll, boolean originals, boolean found) {}

    /** {@code contents} holds one roll, or the reason that it cannot be read. */
    private record Entry(Library.Contents contents, FolderStamp stamp, Set<Path> formerFolders, boolean conflicted) {
        boolean isListed() {
            return !stamp.equals(FolderStamp.HEARD_OF);
        }

        Optional<Roll> roll() {
            List<Roll> one = contents.rolls().isEmpty() ? contents.deleted() : contents.rolls();
            return one.isEmpty() ? Optional.empty() : Optional.of(one.get(0));
        }
    }

    private final Path top;
    private final Map<Path, Entry> entries = new ConcurrentHashMap<>();
    private final Set<Consumer<List<Change>>> listeners = new CopyOnWriteArraySet<>();
    private final Set<Path> addedTo = ConcurrentHashMap.newKeySet();
    /** Only one look runs at a time, and it holds the lock of this map. */
    private final Map<Path, Long> otherFolders = new HashMap<>();

    private final Deque<Path> turn = new ArrayDeque<>();

    public LibraryIndex(Path libraryFolder) {
        top = libraryFolder;
    }

    /** The listener is called on the thread that made or found the changes, and must not wait. */
    public void listen(Consumer<List<Change>> listener) {
        listeners.add(listener);
    }

    /** What has been seen so far. */
    public Library.Contents contents() {
        List<Roll> rolls = new ArrayList<>();
        List<Library.Unreadable> unreadable = new ArrayList<>();
        for (Entry entry : entries.values()) {
            entry.roll().filter(any -> entry.isListed()).ifPresent(rolls::add);
            unreadable.addAll(entry.contents().unreadable());
        }
        return new Library.Contents(rolls, unreadable);
    }

    /** The newest that is known of a roll, even of one that has moved; or else the roll itself. */
    public Roll latest(Roll known) {
        return entryOf(known).flatMap(Entry::roll).orElse(known);
    }

    /** Whether this process has started the roll, added items to it, or moved it. */
    public boolean isOwn(Roll roll) {
        return addedTo.contains(roll.key());
    }

    /** The names in a roll's folder, at the last look. */
    public List<String> fileNames(Roll roll) {
        return entryOf(roll).map(entry -> entry.stamp().names()).orElse(List.of());
    }

    /** The rolls beside whose roll.json a sync program has left a copy. */
    public List<Roll> conflicted() {
        return entries.values().stream()
                .filter(Entry::conflicted)
                .flatMap(entry -> entry.roll().stream())
                .filter(roll -> !roll.isDeleted())
                .toList();
    }

    /** Adds a roll that was read elsewhere, so that it can be followed if it moves. It is not listed until it is seen. */
    public void remember(Roll roll) {
        if (entryOf(roll).isEmpty()) {
            synchronized (this) {
                if (!entries.containsKey(roll.key())) {
                    put(roll.key(), Library.Contents.of(roll), FolderStamp.HEARD_OF, movedHere(roll), false);
                }
            }
        }
    }

    /** Notes a write by this process, which may have moved the folder. */
    public void written(Roll before, Roll after) {
        if (!after.key().equals(before.key())
                || after.everyItem().isEmpty()
                || after.items().size() > before.items().size()) {
            addedTo.add(after.key());
        }
        Change change;
        synchronized (this) {
            Entry old = entries.get(before.key());
            FolderStamp stamp = old == null || !old.isListed() ? FolderStamp.UNSEEN : old.stamp();
            change = put(after.key(), Library.Contents.of(after), stamp, Optional.of(before.key()), false);
            if (!Roll.isRoll(after.folder())) {
                entries.remove(after.key());
            }
        }
        announce(List.of(change));
    }

    /** A quick look, for once a second. */
    public void look() throws IOException {
        look(FILES_PER_LOOK, Integer.MAX_VALUE);
    }

    public void lookAtAll() throws IOException {
        look(Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** Takes in only the last few rolls by name, which are nearly always the newest. */
    public void lookAtNewest(int count) throws IOException {
        if (entries.size() < count) {
            look(0, count);
        }
    }

    private void look(int mostFiles, int mostNewRolls) throws IOException {
        List<Change> changes = new ArrayList<>();
        try {
            synchronized (otherFolders) {
                Set<Path> due = new LinkedHashSet<>();
                entries.forEach((folder, entry) -> {
                    if (entry.stamp().isOutdated(folder)) {
                        due.add(folder);
                    }
                });
                // New folders come first, while a roll that has moved is still known by its old one.
                if (!due.isEmpty()
                        || otherFolders.isEmpty()
                        || otherFolders.entrySet().stream()
                                .anyMatch(seen -> FolderStamp.differs(seen.getValue(), seen.getKey()))) {
                    newFolders(mostNewRolls).forEach(folder -> inspect(folder).ifPresent(changes::add));
                }
                if (turn.isEmpty() || mostFiles == Integer.MAX_VALUE) {
                    turn.addAll(entries.keySet());
                }
                for (long files = 0; files < mostFiles && !turn.isEmpty(); files += 1 + fileCount(turn.remove())) {
                    due.add(turn.element());
                }
                due.stream()
                        .filter(entries::containsKey)
                        .forEach(folder -> inspect(folder).ifPresent(changes::add));
            }
        } finally {
            announce(changes);
        }
    }

    private List<Path> newFolders(int most) throws IOException {
        otherFolders.clear();
        RollSearch.Result found = RollSearch.under(top);
        List<Path> fresh = found.rolls().stream()
                .filter(folder -> !entries.containsKey(folder.toAbsolutePath().normalize()))
                .toList();
        if (fresh.size() <= most) {
            otherFolders.put(top, FolderStamp.outline(top));
            found.otherFolders().forEach(folder -> otherFolders.put(folder, FolderStamp.outline(folder)));
        }
        return fresh.subList(0, Math.min(most, fresh.size()));
    }

    private int fileCount(Path folder) {
        Entry entry = entries.get(folder);
        return entry == null ? 0 : 2 * entry.stamp().names().size();
    }

    private synchronized Optional<Change> inspect(Path folder) {
        Path key = folder.toAbsolutePath().normalize();
        Entry old = entries.get(key);
        if (!Roll.isRoll(folder)) {
            return Optional.ofNullable(entries.remove(key))
                    .filter(Entry::isListed)
                    .map(gone -> new Change(key, Optional.empty(), true, true));
        }
        FolderStamp stamp = FolderStamp.of(folder);
        if (old != null && old.stamp().equals(stamp) && !stamp.isTooYoung()) {
            return Optional.empty();
        }
        Library.Contents read = Library.read(List.of(folder));
        Optional<Roll> roll = read.everyRoll().stream().findFirst();
        boolean same = old != null
                && old.stamp().hasSameFiles(stamp)
                && old.roll().map(Roll::manifest).equals(roll.map(Roll::manifest));
        Optional<Path> from =
                old == null || !old.roll().flatMap(was -> roll.map(was::mayBe)).orElse(true)
                        ? roll.flatMap(this::movedHere)
                        : Optional.of(key);
        Change change = put(key, same && old != null ? old.contents() : read, stamp, from, true);
        return same ? Optional.empty() : Optional.of(change);
    }

    /** {@code from} is the folder under which the roll has been known, if it has. */
    private Change put(Path folder, Library.Contents contents, FolderStamp stamp, Optional<Path> from, boolean found) {
        Optional<Entry> old = from.map(entries::get);
        Set<Path> former = new HashSet<>(old.map(Entry::formerFolders).orElse(Set.of()));
        Optional<Path> left = from.filter(was -> !was.equals(folder));
        left.ifPresent(former::add);
        Entry entry = new Entry(
                contents,
                stamp,
                Set.copyOf(former),
                !OtherFiles.conflictCopies(stamp.names()).isEmpty());
        entries.put(folder, entry);
        left.ifPresent(entries::remove);
        boolean sameOriginals = left.isEmpty()
                && old.filter(was -> was.stamp().originals() == stamp.originals()
                                && originalsOf(was).equals(originalsOf(entry)))
                        .isPresent();
        return new Change(folder, entry.roll(), !sameOriginals, found);
    }

    private Optional<Entry> entryOf(Roll known) {
        Path folder = known.key();
        return Optional.ofNullable(entries.get(folder))
                .filter(entry -> entry.roll().map(known::mayBe).orElse(true))
                .or(() -> entries.values().stream()
                        .filter(entry -> entry.formerFolders().contains(folder)
                                && entry.roll().filter(known::mayBe).isPresent())
                        // Several rolls may have had that folder, one after another.
                        .max(Comparator.comparing(
                                entry -> entry.roll().map(Roll::date).equals(Optional.of(known.date())))));
    }

    /** The folder of a known roll that has vanished from it, and has this one's date and originals. */
    private Optional<Path> movedHere(Roll roll) {
        return entries.values().stream()
                .flatMap(entry -> entry.roll().stream())
                .filter(known -> known.date().equals(roll.date())
                        && !roll.everyItem().isEmpty()
                        && hashesOf(known).equals(hashesOf(roll))
                        && !Roll.isRoll(known.folder()))
                .map(Roll::key)
                .findFirst();
    }

    private static List<String> hashesOf(Roll roll) {
        return roll.manifest().entries().stream().map(RollEntry::sha256).toList();
    }

    private static List<List<?>> originalsOf(Entry entry) {
        return entry.roll().stream()
                .flatMap(roll -> roll.manifest().entries().stream())
                .<List<?>>map(each -> List.of(each.file(), each.sha256(), each.source(), each.isDeleted()))
                .toList();
    }

    private void announce(List<Change> changes) {
        if (!changes.isEmpty()) {
            listeners.forEach(listener -> listener.accept(changes));
        }
    }
}
