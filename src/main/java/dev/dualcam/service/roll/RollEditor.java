package dev.dualcam.service.roll;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Fields;
import dev.dualcam.common.Json;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Library;
import dev.dualcam.library.Marks;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.RollWriter;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.library.picture.DevelopJson;
import dev.dualcam.service.Job;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The one way to change a roll. Each method that returns a job returns at once, and the jobs run in order, on the
 * manifest as it then is. A job succeeds when its change is on the disk and the developed files show it. If one of the
 * {@code set} methods fails, its change is kept and tried again until it is saved. Thread-safe.
 */
public final class RollEditor {
    private final RollEditors editors;
    private final OwedWork owed = new OwedWork();
    private final ManifestQueue manifest;
    private final RollFiles files;
    private final RollSaving saving;
    private final Deletions deletions;
    private final AtomicInteger fillers = new AtomicInteger();

    RollEditor(RollEditors editors, Library library, Roll roll) {
        this.editors = editors;
        manifest = new ManifestQueue(
                library, roll, owed, other -> editors.at(other).isPresent());
        files = new RollFiles(manifest, owed);
        saving = new RollSaving(editors, manifest, owed, files);
        deletions = new Deletions(manifest, files, () -> fillers.get() > 0);
    }

    /** The roll as it is on the disk, with the changes that are still waiting. */
    public Roll roll() throws IOException {
        return manifest.read();
    }

    /** Lays the changes that are still waiting over a roll, without touching the disk. */
    public Roll withQueued(Roll roll) {
        return manifest.withQueued(roll);
    }

    /** One that has learnt from the whole roll. The first call takes a moment. */
    public RollDeveloper developer() throws IOException {
        return files.developer(roll());
    }

    public Job<Roll> setDevelop(Item item, DevelopSettings settings) {
        return setDevelop(Map.of(item, settings));
    }

    public Job<Roll> setDevelop(List<Item> items, DevelopSettings settings) {
        return setDevelop(items.stream().distinct().collect(Collectors.toMap(item -> item, item -> settings)));
    }

    public Job<Roll> setDevelop(Map<Item, DevelopSettings> settings) {
        settings.forEach((item, chosen) -> queueEdits(
                item,
                DevelopJson.SECTION,
                typed -> DevelopJson.toJson(DevelopJson.fromJson(typed)),
                DevelopJson.toJson(chosen)));
        return save();
    }

    /** A recording is its own original, so its edits are stored and its file is left as it is. */
    public Job<Roll> setClip(Item clip, ClipSettings settings) {
        queueEdits(clip, ClipSettings.SECTION, typed -> section(ClipSettings.fromJson(typed)), section(settings));
        return save();
    }

    public Job<Roll> setMemo(Item memo, MemoSettings settings) {
        if (settings.attached()
                && !Memos.settings(memo).attached()
                && Memos.itemBefore(known(), memo).isEmpty()) {
            return refuse(new BadInputException(
                    "Memo " + memo.number() + " cannot be attached: the item before it is no picture or clip."));
        }
        queueEdits(memo, MemoSettings.SECTION, typed -> section(MemoSettings.fromJson(typed)), section(settings));
        owed.add(memo.number(), OwedWork.Kind.DEVELOP);
        return save();
    }

    /** Changes only the metadata of the developed files. */
    public Job<Roll> setDate(LocalDateTime date) {
        manifest.add(listed -> listed.withDate(date.withNano(0)));
        return save();
    }

    public Job<Roll> setFavourite(List<Item> items, boolean favourite) {
        items.forEach(item -> queue(item, entry -> entry.withMarks(entry.marks().withFavourite(favourite))));
        return save();
    }

    /** Blank text removes the caption. */
    public Job<Roll> setCaption(Item item, String typed) {
        try {
            String caption = Marks.tidyCaption(typed);
            queue(item, entry -> entry.withMarks(entry.marks().withCaption(caption)));
            return save();
        } catch (BadInputException tooLong) {
            return refuse(tooLong);
        }
    }

    /** Chooses between an item's retouch and its developed file. Both stay in the roll. */
    public Job<Roll> showRetouch(Item item, boolean shown) {
        return saving.start(progress -> {
            if (!shown) {
                files.develop(item.number(), progress);
            }
            queue(
                    item,
                    entry -> entry.withFiles(
                            entry.files().withRetouch(entry.files().retouch(), !shown)));
        });
    }

    /** Makes every developed file again, except those that have been retouched. A cancel leaves the rest as they are. */
    public Job<Roll> developAgain() {
        return saving.start(progress -> {
            Roll roll = roll();
            saving.develop(
                    roll.items().stream()
                            .filter(item -> roll.retouch(item).isEmpty()
                                    || !roll.retouch(item).equals(roll.developedFile(item)))
                            .map(Item::number)
                            .toList(),
                    progress);
        });
    }

    /** Puts a copy of this profile in the roll. Developed files stay as they are until they are made again. */
    public Job<Roll> adoptProfile(SensorProfile profile) {
        return saving.start(progress -> manifest.write(writer -> writer.setProfile(profile)));
    }

    public Job<Roll> rename(String title) {
        return moveFolder(writer -> writer.rename(title));
    }

    /** Puts items into Recently deleted. */
    public Job<Roll> delete(List<Item> items) {
        return saving.start(progress -> {
            if (items.stream().anyMatch(item -> item.kind() == ItemKind.RECORDING)) {
                requireNotFilling();
            }
            deletions.delete(items);
        });
    }

    /** Takes items out of Recently deleted. */
    public Job<Roll> restore(List<Item> items) {
        return saving.start(progress -> deletions.restore(items));
    }

    public Job<Roll> deleteRoll() {
        return moveFolder(writer -> writer.delete(manifest.library().now()));
    }

    public Job<Roll> restoreRoll() {
        return moveFolder(RollWriter::restore);
    }

    /** Puts what a camera says of an entry in place of what was known, and returns once that is on the disk. */
    public Roll correctSource(RollEntry entry, RollEntry.Source source) throws IOException {
        return manifest.write(writer -> manifest.commit(writer, listed -> listed.withSource(entry.number(), source)));
    }

    /** Opens the roll for new originals. Until the filler is closed, the roll cannot be renamed or deleted. */
    public RollFiller fill(RollOutput output) throws IOException {
        return manifest.write(writer -> {
            RollFiller filler = new RollFiller(this, manifest, files, saving, output);
            files.useOutput(output);
            fillers.incrementAndGet();
            return filler;
        });
    }

    /** As {@link #fill}, for a roll that was cut short: the filler takes on the items that were never developed. */
    public RollFiller resume(RollOutput output) throws IOException {
        RollFiller filler = fill(output);
        try {
            filler.resume();
            return filler;
        } catch (IOException failure) {
            filler.close();
            throw failure;
        }
    }

    void fillerClosed() {
        fillers.decrementAndGet();
        editors.changed(known());
    }

    boolean hasQueued() {
        return !manifest.isEmpty();
    }

    Roll known() {
        return manifest.known();
    }

    boolean followIfMoved(Library library, Roll roll) {
        boolean moved = manifest.hasMovedTo(roll) && Roll.isRoll(roll.folder());
        if (moved) {
            manifest.follow(library, roll);
        }
        return moved;
    }

    /** Deletes for good those of these items, or the roll, that are still in Recently deleted. */
    Deletions.Destroyed destroy(List<Item> items, boolean wholeRoll) throws IOException {
        try {
            return saving.runNow(progress -> wholeRoll ? deletions.destroyRoll() : deletions.destroy(items));
        } finally {
            editors.changed(known());
        }
    }

    void flush() throws IOException {
        saving.flush();
    }

    private Job<Roll> moveFolder(ManifestQueue.Step<Roll> move) {
        return saving.start(progress -> manifest.write(writer -> {
            requireNotFilling();
            return move.run(writer);
        }));
    }

    private void requireNotFilling() throws IOException {
        if (fillers.get() > 0) {
            throw new IOException(
                    "Dualcam is still saving into " + known().title() + ". Try again when it has finished.");
        }
    }

    /** Only the fields that the user has changed are replaced, so one that was mistyped in roll.json stays to be mended. */
    private void queueEdits(Item item, String name, UnaryOperator<JsonNode> asUnderstood, JsonNode chosen) {
        queue(item, entry -> {
            JsonNode typed = entry.edits().path(name);
            return entry.withEdits(name, Fields.merge(typed, asUnderstood.apply(typed), chosen));
        });
        owed.add(item.number(), OwedWork.Kind.MAKE_IF_MISSING);
    }

    private void queue(Item item, UnaryOperator<RollEntry> change) {
        manifest.add(listed -> listed.withChanged(item.first(), change));
    }

    private Job<Roll> save() {
        return saving.start(RollSaving.Action.NONE);
    }

    private static Job<Roll> refuse(BadInputException reason) {
        return Job.start(Runnable::run, progress -> {
            throw reason;
        });
    }

    private static JsonNode section(ClipSettings settings) {
        return settings.equals(ClipSettings.DEFAULT) ? Json.object() : settings.toJson();
    }

    private static JsonNode section(MemoSettings settings) {
        return settings.equals(MemoSettings.DEFAULT) ? Json.object() : settings.toJson();
    }
}
