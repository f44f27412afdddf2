package dev.dualcam.service.roll;

import dev.dualcam.common.Fields;
import dev.dualcam.library.DeletedFiles;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.library.memo.Memos;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.function.BooleanSupplier;

/** Deletes, restores and destroys the items of one roll, each in an order that a crash can cut short at any point. */
final class Deletions {
    /** How many items are gone for good, and the files or folders that were kept. */
    record Destroyed(int items, List<Path> kept) {}

    private final ManifestQueue manifest;
    private final RollFiles files;
    private final BooleanSupplier isFilling;

    Deletions(ManifestQueue manifest, RollFiles files, BooleanSupplier isFilling) {
        this.isFilling = isFilling;
        this.manifest = manifest;
        this.files = files;
    }

    void delete(List<Item> asked) throws IOException {
        Optional<LocalDateTime> now = Optional.of(manifest.library().now());
        holding(asked, writer -> {
            List<Item> items = among(writer.roll().items(), asked);
            Roll roll = manifest.commit(writer, listed -> marked(listed, items, now));
            for (Item item : among(roll.deletedItems(), asked)) {
                DeletedFiles.putAway(roll, item);
            }
            return roll;
        });
    }

    void restore(List<Item> asked) throws IOException {
        holding(asked, writer -> {
            List<Item> items = among(writer.roll().deletedItems(), asked);
            try {
                for (Item item : items) {
                    RollEntry moved = DeletedFiles.bringBack(writer.roll(), item);
                    // The files have moved, so this is kept until it is written.
                    manifest.add(listed -> marked(
                            listed.withChanged(
                                    moved,
                                    entry -> entry.withFiles(moved.files()).withFile(moved.file())),
                            List.of(item),
                            Optional.empty()));
                }
            } finally {
                manifest.commit(writer, listed -> listed);
            }
            return items;
        });
    }

    Destroyed destroy(List<Item> asked) throws IOException {
        return holding(asked, writer -> {
            List<Item> items = among(manifest.commit(writer, listed -> listed).deletedItems(), asked);
            writer.update(listed -> withMemosDetached(writer.roll(), listed, items));
            List<Path> kept = DeletedFiles.destroy(writer, items);
            if (!isFilling.getAsBoolean() && DeletedFiles.removeIfEmpty(writer.roll())) {
                manifest.dropWaiting();
            }
            return new Destroyed(items.size(), kept);
        });
    }

    Destroyed destroyRoll() throws IOException {
        return manifest.write(writer -> {
            Roll roll = writer.roll();
            if (!roll.isDeleted()) {
                return new Destroyed(0, List.of());
            }
            Optional<Path> kept = DeletedFiles.destroy(roll);
            manifest.dropWaiting();
            return new Destroyed(roll.everyItem().size(), kept.stream().toList());
        });
    }

    /** A download may be developing one of the items at this moment. */
    private <T> T holding(List<Item> items, ManifestQueue.Step<T> step) throws IOException {
        List<Lock> locks =
                items.stream().map(item -> files.lockOf(item.number())).toList();
        locks.forEach(Lock::lock);
        try {
            return manifest.write(step);
        } finally {
            locks.forEach(Lock::unlock);
        }
    }

    /** A memo belongs to whatever comes before it, so it would pass to another item once its own has gone. */
    private static Manifest withMemosDetached(Roll roll, Manifest listed, List<Item> doomed) {
        Manifest changed = listed;
        List<Item> all = roll.everyItem();
        for (int i = 1; i < all.size(); i++) {
            Item memo = all.get(i);
            MemoSettings settings = Memos.settings(memo);
            if (memo.kind() == ItemKind.MEMO && settings.attached() && doomed.contains(all.get(i - 1))) {
                changed = changed.withEdits(
                        memo.number(),
                        MemoSettings.SECTION,
                        Fields.merge(
                                memo.edits(MemoSettings.SECTION),
                                settings.toJson(),
                                settings.withAttached(false).toJson()));
            }
        }
        return changed;
    }

    private static Manifest marked(Manifest listed, List<Item> items, Optional<LocalDateTime> when) {
        Manifest changed = listed;
        for (Item item : items) {
            for (RollEntry known : item.entries()) {
                changed = changed.withChanged(
                        known, entry -> entry.withMarks(entry.marks().withDeleted(when)));
            }
        }
        return changed;
    }

    /** The present form of the items that were asked for. */
    private static List<Item> among(List<Item> present, List<Item> asked) {
        return present.stream()
                .filter(item -> asked.stream().anyMatch(other -> other.first().isSameAs(item.first())))
                .toList();
    }
}
