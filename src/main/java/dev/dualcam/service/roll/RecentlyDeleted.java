package dev.dualcam.service.roll;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Fields;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.library.DeletedFiles;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.RollWriter;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.library.memo.Memos;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The deleted items and rolls of a library. They stay, and count as saved, until the user empties them; a roll's editor
 * deletes and restores. Its methods use the disk.
 */
public final class RecentlyDeleted {
    /** A deleted roll with all its items, or the deleted items of a roll; {@code when} is the latest deletion. */
    public record Deleted(Roll roll, List<Item> items, boolean wholeRoll, LocalDateTime when) {}

    /**
     * What emptying did.
     *
     * @param kept files and folders that were not as Dualcam wrote them, in their new places
     * @param failures what could not be done; the rest was
     */
    public record Emptied(int items, List<Path> kept, List<String> failures) {}

    private record Destroyed(int items, List<Path> kept) {}

    private record Original(Roll roll, RollEntry entry) {}

    private final Library library;
    private final RollEditors editors;

    public RecentlyDeleted(Library library, RollEditors editors) {
        this.library = library;
        this.editors = editors;
    }

    /** The latest first. */
    public List<Deleted> list() throws IOException {
        return in(library.scan());
    }

    /** As {@link #list}, for a library that has been read already. */
    public static List<Deleted> in(Library.Contents contents) {
        List<Deleted> all = new ArrayList<>();
        for (Roll roll : contents.deleted()) {
            all.add(new Deleted(
                    roll, roll.everyItem(), true, roll.manifest().deleted().orElse(roll.date())));
        }
        for (Roll roll : contents.rolls()) {
            List<Item> items = roll.deletedItems();
            items.stream()
                    .flatMap(item -> item.deleted().stream())
                    .max(Comparator.naturalOrder())
                    .ifPresent(when -> all.add(new Deleted(roll, items, false, when)));
        }
        all.sort(Comparator.comparing(Deleted::when).reversed());
        return all;
    }

    /** Those of these items of which the library would have no whole copy left, once they were emptied. */
    public List<Deleted> onlyCopies(List<Deleted> doomed) throws IOException {
        Map<String, List<Original>> staying = new HashMap<>();
        for (Roll roll : library.scan().everyRoll()) {
            List<RollEntry> going = doomed.stream()
                    .filter(deleted -> deleted.roll().folder().equals(roll.folder()))
                    .flatMap(deleted -> (deleted.wholeRoll() ? roll.everyItem() : deleted.items()).stream())
                    .flatMap(item -> item.entries().stream())
                    .toList();
            for (RollEntry entry : roll.manifest().entries()) {
                if (!entry.sha256().isEmpty() && going.stream().noneMatch(entry::isSameAs)) {
                    staying.computeIfAbsent(entry.sha256(), any -> new ArrayList<>())
                            .add(new Original(roll, entry));
                }
            }
        }
        List<Deleted> only = new ArrayList<>();
        for (Deleted deleted : doomed) {
            List<Item> items = deleted.items().stream()
                    .filter(item -> !item.entries().stream()
                            .allMatch(entry -> staying.getOrDefault(entry.sha256(), List.of()).stream()
                                    .anyMatch(RecentlyDeleted::isWhole)))
                    .toList();
            if (!items.isEmpty()) {
                only.add(new Deleted(deleted.roll(), items, deleted.wholeRoll(), deleted.when()));
            }
        }
        return only;
    }

    /** Deletes these for good, except any that have been restored since they were listed. */
    public Emptied empty(List<Deleted> doomed, Progress progress) throws IOException {
        int items = 0;
        List<Path> kept = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < doomed.size(); i++) {
            progress.checkCancelled();
            Deleted deleted = doomed.get(i);
            try {
                Destroyed destroyed = editors.of(library, deleted.roll())
                        .now(writer -> deleted.wholeRoll() ? destroyRoll(writer) : destroy(writer, deleted.items()));
                items += destroyed.items();
                kept.addAll(destroyed.kept());
            } catch (IOException failure) {
                failures.add("Could not empty " + deleted.roll().title() + ". " + Failures.describe(failure));
            }
            progress.update((i + 1.0) / doomed.size());
        }
        return new Emptied(items, kept, failures);
    }

    private Destroyed destroy(RollWriter writer, List<Item> asked) throws IOException {
        RollStore store = editors.store(library);
        List<Item> items = store.commit(writer, UnaryOperator.identity()).deletedItems().stream()
                .filter(item -> asked.stream().anyMatch(other -> other.first().isSameAs(item.first())))
                .toList();
        writer.update(listed -> withMemosDetached(writer.roll(), items));
        List<Path> kept = DeletedFiles.destroy(writer, items);
        if (!store.isFilling(writer.roll()) && DeletedFiles.removeIfEmpty(writer.roll())) {
            store.dropQueued(writer.roll());
        }
        return new Destroyed(items.size(), kept);
    }

    private Destroyed destroyRoll(RollWriter writer) throws IOException {
        Roll roll = writer.roll();
        if (!roll.isDeleted()) {
            return new Destroyed(0, List.of());
        }
        Optional<Path> kept = DeletedFiles.destroy(roll);
        editors.store(library).dropQueued(roll);
        return new Destroyed(roll.everyItem().size(), kept.stream().toList());
    }

    /** A memo belongs to whatever comes before it, so it would pass to another item once its own has gone. */
    private static Manifest withMemosDetached(Roll roll, List<Item> doomed) {
        Manifest changed = roll.manifest();
        List<Item> all = roll.everyItem();
        for (int i = 1; i < all.size(); i++) {
            Item memo = all.get(i);
            MemoSettings settings = Memos.settings(memo);
            if (memo.kind() == ItemKind.MEMO && settings.attached() && doomed.contains(all.get(i - 1))) {
                JsonNode detached = Fields.merge(
                        memo.edits(MemoSettings.SECTION),
                        settings.toJson(),
                        settings.withAttached(false).toJson());
                changed = changed.withEdits(memo.number(), MemoSettings.SECTION, detached);
            }
        }
        return changed;
    }

    private static boolean isWhole(Original copy) {
        try {
            return Sha256.of(copy.roll().files().bytes(copy.entry()))
                    .equals(copy.entry().sha256());
        } catch (IOException unreadable) {
            return false;
        }
    }
}
