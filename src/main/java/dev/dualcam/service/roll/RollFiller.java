package dev.dualcam.service.roll;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.RollWriter;
import dev.dualcam.library.picture.DevelopJson;
import dev.dualcam.media.Entry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Adds originals to a roll, and holds the library's lock until it is closed. Each is on the disk,
 * read back and listed when its method returns; adding never waits for developing. Closing without {@link #finish} leaves
 * a new roll marked as cut short. Thread-safe.
 */
public final class RollFiller implements AutoCloseable {
    /** One entry from a camera's memory. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Arrival(int number, RollEntry.Source source, byte[] bytes) {}

    private final RollEditor editor;
    private final RollStore store;
    private final Renderer renderer;
    private final Roll opened;
    private final RollOutput output;
    private final LibraryLock lock;
    private final AtomicBoolean transferring = new AtomicBoolean();

    RollFiller(RollEditor editor, RollStore store, Renderer renderer, Roll opened, RollOutput output)
            throws IOException {
        this.editor = editor;
        this.store = store;
        this.renderer = renderer;
        this.opened = opened;
        this.output = output;
        lock = store.library.lock();
        lock.markFilling(opened);
        store.setFilling(opened, Optional.of(output));
    }

    public RollEditor editor() {
        return editor;
    }

    /** The roll as it was last written. */
    public Roll roll() {
        return editor.latest();
    }

    /** While a camera is being read for this roll, developing leaves cores free for that. */
    public void setTransferring(boolean underWay) {
        if (transferring.getAndSet(underWay) != underWay) {
            renderer.countTransfers(underWay ? 1 : -1);
        }
    }

    public RollEntry add(int number, RollEntry.Source source, byte[] bytes) throws IOException {
        return add(List.of(new Arrival(number, source, bytes))).get(0);
    }

    /** Adds several with one write of the manifest. If one fails, those before it are listed all the same. */
    public List<RollEntry> add(List<Arrival> arrivals) throws IOException {
        return store.write(opened, writer -> {
            List<RollEntry> stored = new ArrayList<>();
            try {
                for (Arrival arrival : arrivals) {
                    stored.add(writer.store(arrival.number(), arrival.source(), arrival.bytes()));
                }
            } finally {
                list(writer, stored, DevelopSettings.DEFAULT);
            }
            return stored;
        });
    }

    /** Adds a raw still under the next number, with these settings as its edits. */
    public RollEntry addStill(Entry still, DevelopSettings settings) throws IOException {
        return store.write(
                opened,
                writer -> list(
                        writer,
                        writer.store(writer.nextNumber(), RollEntry.Source.of(still.header()), still.bytes()),
                        settings));
    }

    /** Adds a still that is already coloured, as the bytes of a "png" or "jpg" file. */
    public RollEntry addPhoto(byte[] bytes, String extension, DevelopSettings settings) throws IOException {
        return store.write(opened, writer -> list(writer, writer.storePhoto(bytes, extension), settings));
    }

    /** Lists a recording before it is written, so that one cut short by a crash is still found. Returns its file. */
    public Path beginRecording(String extension) throws IOException {
        return store.write(opened, writer -> {
            RollEntry entry = list(writer, writer.nextRecording(extension), DevelopSettings.DEFAULT);
            return writer.roll().files().file(entry);
        });
    }

    /** Moves a finished video into the roll as a recording. */
    public void addRecording(Path video, String extension) throws IOException {
        PatientFiles.move(video, beginRecording(extension));
    }

    /** Keeps a file that is no entry, such as a dump of the camera's memory. */
    public Path attach(String name, byte[] bytes) throws IOException {
        Path file = roll().files().resolve(name);
        store.library.disk().create(file, bytes);
        return file;
    }

    /** Starts to make an item's file, whatever there is. The manifest names it with its next write. */
    public CompletableFuture<Boolean> develop(Item item) {
        return renderer.submit(store, opened, item, Renderer.Reason.FORCED);
    }

    /** Waits for what {@link #develop} has started, and helps with it. */
    public void await(List<CompletableFuture<Boolean>> developing, Progress progress) throws CancelledException {
        renderer.await(developing, progress);
    }

    /** Develops what is left, and marks the roll as finished. An item that fails holds up no other, and is thrown. */
    public Roll finish(Progress progress) throws IOException {
        Roll roll = store.read(opened);
        List<Item> left = roll.items().stream()
                .filter(item -> item.first().developed().isEmpty())
                .toList();
        renderer.render(store, roll, left, Renderer.Reason.EDITED, progress);
        return store.write(opened, writer -> store.commit(writer, listed -> listed.withFinished(true)));
    }

    @Override
    public void close() throws IOException {
        setTransferring(false);
        try (LibraryLock unused = lock) {
            if (store.hasQueued(opened)) {
                store.commit(opened);
            }
        } finally {
            store.setFilling(opened, Optional.of(output).filter(any -> lock.isFilling(opened)));
        }
    }

    private RollEntry list(RollWriter writer, RollEntry entry, DevelopSettings settings) throws IOException {
        list(writer, List.of(entry), settings);
        return entry;
    }

    private void list(RollWriter writer, List<RollEntry> stored, DevelopSettings settings) throws IOException {
        Roll before = writer.roll();
        store.commit(writer, listed -> {
            Manifest all = listed;
            for (RollEntry entry : stored) {
                all = all.with(entry);
            }
            List<Item> begun = before.with(all).items().stream()
                    .filter(item -> stored.stream().anyMatch(item.first()::isSameAs))
                    .toList();
            return withLook(all, begun, settings);
        });
    }

    /** Gives this filler's look to the items that a crash left with neither edits nor a file. */
    public RollFiller resumed() {
        List<Item> left =
                opened.items().stream().filter(item -> isBare(item.first())).toList();
        store.queue(
                opened,
                listed -> withLook(
                        listed,
                        left.stream()
                                .filter(item -> listed.entry(item.number())
                                        .filter(RollFiller::isBare)
                                        .isPresent())
                                .toList(),
                        DevelopSettings.DEFAULT));
        return this;
    }

    /** The look becomes an item's edits as the item is listed, so it can never land on top of an edit by the user. */
    private Manifest withLook(Manifest listed, List<Item> items, DevelopSettings settings) {
        Manifest changed = listed;
        for (Item item : items) {
            if (item.kind().isStill() || item.kind() == ItemKind.CLIP) {
                changed = changed.withEdits(
                        item.number(), DevelopJson.SECTION, DevelopJson.toJson(output.overrule(settings)));
            }
        }
        return changed;
    }

    private static boolean isBare(RollEntry entry) {
        return entry.developed().isEmpty() && entry.edits().isEmpty();
    }
}
