package dev.dualcam.service.roll;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Fields;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.library.DevelopedFiles;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.KeptFiles;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Marks;
import dev.dualcam.library.OtherFiles;
import dev.dualcam.library.Repairs;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.RollWriter;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.library.picture.DevelopJson;
import dev.dualcam.service.Job;
import dev.dualcam.service.roll.Renderer.Reason;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Says what changes in one roll, and holds nothing itself. Each method that returns a job returns at once. The changes
 * are made in order, to the manifest as it then is, and a job succeeds when its change is on the disk and the developed
 * files show it. A change to an item or the date that cannot be written is kept, and tried again. Thread-safe.
 */
public final class RollEditor {

    private final RollStore store;
    private final Renderer renderer;
    private final Saves saves;
    private final Roll known;

    RollEditor(RollStore store, Renderer renderer, Saves saves, Roll known) {
        this.store = store;
        this.renderer = renderer;
        this.saves = saves;
        this.known = known;
    }

    /** The roll as it is on the disk, with the changes that are still waiting. */
    public Roll roll() throws IOException {
        return store.read(known);
    }

    /** The same as far as the library's index knows, without touching the disk. */
    public Roll latest() {
        return store.latest(known);
    }

    /** One that has learnt from the whole roll. The first call takes a moment. */
    public RollDeveloper developer() throws IOException {
        return renderer.developer(roll());
    }

    /** Sets every field. */
    public Job<Roll> setDevelop(Item item, DevelopSettings settings) {
        return setDevelop(Map.of(item, settings));
    }

    public Job<Roll> setDevelop(Map<Item, DevelopSettings> settings) {
        settings.forEach((item, chosen) -> queueEdits(
                item,
                DevelopJson.SECTION,
                typed -> DevelopJson.toJson(DevelopJson.fromJson(typed)),
                DevelopJson.toJson(chosen)));
        return save(settings.keySet());
    }

    /** Sets only the fields in which the two differ, so that what another window has changed meanwhile stays. */
    public Job<Roll> changeDevelop(Item item, DevelopSettings before, DevelopSettings after) {
        queueEdits(item, DevelopJson.SECTION, typed -> DevelopJson.toJson(before), DevelopJson.toJson(after));
        return save(List.of(item));
    }

    /** A recording is its own original, so its edits are stored and its file is left as it is. */
    public Job<Roll> changeClip(Item clip, ClipSettings before, ClipSettings after) {
        queueEdits(clip, ClipSettings.SECTION, typed -> before.toJson(), after.toJson());
        return save(List.of(clip));
    }

    public Job<Roll> changeMemo(Item memo, MemoSettings before, MemoSettings after) {
        if (after.attached()
                && !before.attached()
                && Memos.itemBefore(latest(), memo).isEmpty()) {
            return refuse(new BadInputException(
                    "Memo " + memo.number() + " cannot be attached: the item before it is no picture or clip."));
        }
        queueEdits(memo, MemoSettings.SECTION, typed -> before.toJson(), after.toJson());
        return save(List.of(memo));
    }

    /** Changes only the metadata of the developed files. */
    public Job<Roll> setDate(LocalDateTime date) {
        store.queue(known, listed -> listed.withDate(date.withNano(0)));
        return start(item -> true, Reason.EDITED, Optional.empty());
    }

    public Job<Roll> setFavourite(List<Item> items, boolean favourite) {
        return mark(items, marks -> marks.withFavourite(favourite));
    }

    /** Blank text removes the caption. */
    public Job<Roll> setCaption(Item item, String typed) {
        try {
            String caption = Marks.tidyCaption(typed);
            return mark(List.of(item), marks -> marks.withCaption(caption));
        } catch (BadInputException tooLong) {
            return refuse(tooLong);
        }
    }

    /** Puts items into Recently deleted. */
    public Job<Roll> delete(List<Item> items) {
        if (store.fillingWith(latest()).isPresent()
                && items.stream().anyMatch(item -> item.kind() == ItemKind.RECORDING)) {
            return refuse(stillFilling());
        }
        return setDeleted(items, Optional.of(store.library.now()));
    }

    /** Takes items out of Recently deleted. */
    public Job<Roll> restore(List<Item> items) {
        return setDeleted(items, Optional.empty());
    }

    /** Chooses between an item's retouch and its developed file. Both stay in the roll. */
    public Job<Roll> showRetouch(Item item, boolean shown) {
        return start(other -> other.first().isSameAs(item.first()), Reason.EDITED, Optional.of(writer -> {
            Roll roll = writer.roll();
            Item present = roll.item(item.number()).orElse(item);
            DevelopedFiles files = present.first().files();
            // A retouch that stands in the developed file's place gives that up, so a new one is made.
            boolean inItsPlace = roll.files().isRetouchedInPlace(present);
            DevelopedFiles chosen = inItsPlace
                    ? DevelopedFiles.NONE.withRetouch(files.name(), !shown)
                    : files.withRetouch(files.retouch(), !shown);
            return store.commit(writer, listed -> listed.withChanged(item.first(), entry -> entry.withFiles(chosen)));
        }));
    }

    /** Makes every developed file again, except those that have been retouched. A cancel leaves the rest as they are. */
    public Job<Roll> developAgain() {
        return start(item -> !latest().files().isRetouchedInPlace(item), Reason.FORCED, Optional.empty());
    }

    public Job<Roll> developAgain(Item item) {
        return start(other -> other.first().isSameAs(item.first()), Reason.FORCED, Optional.empty());
    }

    /** Puts a copy of this profile in the roll. Developed files stay as they are until they are made again. */
    public Job<Roll> adoptProfile(SensorProfile profile) {
        return start(item -> false, Reason.EDITED, Optional.of(writer -> writer.setProfile(profile)));
    }

    /** Takes in what a sync program's copies of roll.json hold. */
    public Job<Roll> mergeConflictCopies() {
        return start(item -> true, Reason.EDITED, Optional.of(writer -> {
            for (Path copy : OtherFiles.conflictCopiesIn(writer.roll())) {
                Manifest merged = OtherFiles.merged(writer.roll(), copy);
                KeptFiles.move(store.commit(writer, listed -> merged), copy);
            }
            return writer.roll();
        }));
    }

    public Job<Roll> rename(String title) {
        return moveFolder(writer -> writer.rename(title));
    }

    public Job<Roll> deleteRoll() {
        return moveFolder(writer -> writer.delete(store.library.now()));
    }

    public Job<Roll> restoreRoll() {
        return moveFolder(RollWriter::restore);
    }

    /** Puts what a camera says of an entry in place of what was known, and returns once that is on the disk. */
    public Roll correctSource(RollEntry entry, RollEntry.Source source) throws IOException {
        return store.write(known, writer -> store.commit(writer, listed -> listed.withSource(entry.number(), source)));
    }

    /** Opens the roll for new originals. Until the filler is closed, the roll cannot be renamed or deleted. */
    public RollFiller fill(RollOutput output) throws IOException {
        return store.write(known, writer -> new RollFiller(this, store, renderer, writer.roll(), output));
    }

    /** Whether the roll's files do not match its manifest. Reads the disk. */
    boolean isBehind() {
        Roll roll = latest();
        return store.fillingWith(roll).isEmpty()
                && (Repairs.isUntidy(roll, store.index.fileNames(roll))
                        || roll.items().stream().anyMatch(item -> DevelopedFile.isOutOfDate(roll, item)));
    }

    Job<Roll> catchUp() {
        return start(item -> true, Reason.UPKEEP, Optional.empty());
    }

    /** Takes a step once the changes before it are written, and waits for it. It does not wait for another Dualcam. */
    <T> T now(RollStore.Step<T> step) throws IOException {
        try (LibraryLock unused = store.library.lock()) {
            return saves.inTurn(progress -> store.write(known, step));
        }
    }

    private Job<Roll> mark(List<Item> items, UnaryOperator<Marks> change) {
        queueMarks(items.stream().map(Item::first).toList(), change);
        return save(items);
    }

    private Job<Roll> setDeleted(List<Item> items, Optional<LocalDateTime> when) {
        queueMarks(items.stream().flatMap(item -> item.entries().stream()).toList(), marks -> marks.withDeleted(when));
        return save(items);
    }

    private void queueMarks(List<RollEntry> entries, UnaryOperator<Marks> change) {
        store.queue(
                known, listed -> listed.withChanged(entries, entry -> entry.withMarks(change.apply(entry.marks()))));
    }

    /** A field that was mistyped in roll.json stays to be mended, unless it is one of those that change. */
    private void queueEdits(Item item, String section, UnaryOperator<JsonNode> before, JsonNode after) {
        store.queue(
                known,
                listed -> listed.withChanged(item.first(), entry -> {
                    JsonNode typed = entry.edits().path(section);
                    return entry.withEdits(section, Fields.merge(typed, before.apply(typed), after));
                }));
    }

    /** A memo may be a clip's soundtrack. */
    private Job<Roll> save(Collection<Item> items) {
        Set<Integer> numbers = items.stream().map(Item::number).collect(Collectors.toSet());
        boolean withMemo = items.stream().anyMatch(item -> item.kind() == ItemKind.MEMO);
        return start(
                item -> numbers.contains(item.number()) || (withMemo && item.kind() == ItemKind.CLIP),
                Reason.EDITED,
                Optional.empty());
    }

    private Job<Roll> moveFolder(RollStore.Step<Roll> move) {
        return start(item -> false, Reason.EDITED, Optional.of(writer -> {
            if (store.isFilling(writer.roll())) {
                throw stillFilling();
            }
            return move.run(writer);
        }));
    }

    private Job<Roll> start(Predicate<Item> concerns, Reason reason, Optional<RollStore.Step<?>> step) {
        return saves.start(new Saves.Save(store, known, concerns, reason), step);
    }

    private IOException stillFilling() {
        return new IOException(
                "Dualcam is still saving into " + latest().title() + ". Try again when it has finished.");
    }

    private static Job<Roll> refuse(IOException reason) {
        return Job.start(Runnable::run, progress -> {
            throw reason;
        });
    }
}
