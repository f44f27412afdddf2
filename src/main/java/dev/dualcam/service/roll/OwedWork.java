package dev.dualcam.service.roll;

import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.memo.Memos;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;

/** The developed files of a roll that are behind its manifest, by item number. Thread-safe. */
final class OwedWork {
    /** A later kind takes the place of an earlier one. */
    enum Kind {
        MAKE_IF_MISSING,
        DESCRIBE,
        DEVELOP
    }

    private final Map<Integer, Kind> owed = new ConcurrentSkipListMap<>();
    private final Set<Integer> failed = ConcurrentHashMap.newKeySet();

    void add(int number, Kind kind) {
        failed.remove(number);
        merge(number, kind);
    }

    /** Takes back work that has failed. */
    void keep(int number, Kind kind) {
        failed.add(number);
        merge(number, kind);
    }

    /** Whether an item's work has been tried, with nothing asked of it since. */
    boolean hasFailed(int number) {
        return failed.contains(number);
    }

    private void merge(int number, Kind kind) {
        owed.merge(number, kind, (one, other) -> one.compareTo(other) > 0 ? one : other);
    }

    /** Notes what a change of the manifest puts out of date. */
    void addDifferences(Roll before, Roll after) {
        Map<Integer, Item> earlier = before.everyItem().stream().collect(Collectors.toMap(Item::number, item -> item));
        for (Item item : after.items()) {
            Item old = earlier.get(item.number());
            if (old == null) {
                continue;
            }
            if (!old.first().edits().equals(item.first().edits())
                    || (item.kind() == ItemKind.CLIP && !soundtrack(before, old).equals(soundtrack(after, item)))) {
                add(item.number(), Kind.DEVELOP);
            } else if (!before.description(old).equals(after.description(item))
                    // The roll's date may have changed while the item was deleted.
                    || (old.deleted().isPresent() && item.first().files().sealed())) {
                add(item.number(), Kind.DESCRIBE);
            }
        }
    }

    List<Integer> numbers() {
        return List.copyOf(owed.keySet());
    }

    Optional<Kind> take(int number) {
        return Optional.ofNullable(owed.remove(number));
    }

    void clear() {
        owed.clear();
    }

    boolean isEmpty() {
        return owed.isEmpty();
    }

    private static Optional<List<Object>> soundtrack(Roll roll, Item clip) {
        return roll.after(clip)
                .filter(next ->
                        next.kind() == ItemKind.MEMO && Memos.settings(next).attached())
                .map(memo -> List.of(memo.number(), Memos.settings(memo)));
    }
}
