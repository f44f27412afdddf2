package dev.dualcam.service.roll;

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
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Adds originals to a roll through its editor, and holds the library's lock until it is closed. Each is on the disk,
 * read back and listed when its method returns; adding never waits for developing. Closing without {@link #finish} leaves
 * a new roll marked as cut short. Thread-safe.
 */
public final class RollFiller implements AutoCloseable {
    /** One entry from a camera's memory. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Arrival(int number, RollEntry.Source source, byte[] bytes) {}

    private final RollEditor editor;
    private final ManifestQueue manifest;
    private final RollFiles files;
    private final RollSaving saving;
    private final RollOutput output;
    private final LibraryLock lock;
    private final Set<Integer> undeveloped = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean closed = new AtomicBoolean();

    RollFiller(RollEditor editor, ManifestQueue manifest, RollFiles files, RollSaving saving, RollOutput output)
            throws IOException {
        this.editor = editor;
        this.manifest = manifest;
        this.files = files;
        this.saving = saving;
        this.output = output;
        this.lock = manifest.library().lock();
    }

    public RollEditor editor() {
        return editor;
    }

    /** The roll as it was last written. */
    public Roll roll() {
        return manifest.withQueued(manifest.known());
    }

    /** Whether an original could be added under this number. */
    public boolean hasRoomFor(int number) {
        return manifest.known().hasRoomFor(number);
    }

    public RollEntry add(int number, RollEntry.Source source, byte[] bytes) throws IOException {
        return add(List.of(new Arrival(number, source, bytes))).get(0);
    }

    /** Adds several with one write of the manifest. If one fails, those before it are listed all the same. */
    public List<RollEntry> add(List<Arrival> arrivals) throws IOException {
        return manifest.write(writer -> {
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
        return manifest.write(writer -> list(
                writer,
                writer.store(writer.nextNumber(), RollEntry.Source.of(still.header()), still.bytes()),
                settings));
    }

    /** Adds a still that is already coloured, as the bytes of a "png" or "jpg" file. */
    public RollEntry addPhoto(byte[] bytes, String extension, DevelopSettings settings) throws IOException {
        return manifest.write(writer -> list(writer, writer.storePhoto(bytes, extension), settings));
    }

    /** Lists a recording before it is written, so that one cut short by a crash is still found. Returns its file. */
    public Path beginRecording(String extension) throws IOException {
        return manifest.write(writer -> {
            RollEntry entry = list(writer, writer.nextRecording(extension), DevelopSettings.DEFAULT);
            return writer.roll().file(entry);
        });
    }

    /** Moves a finished video into the roll as a recording. */
    public void addRecording(Path video, String extension) throws IOException {
        PatientFiles.move(video, beginRecording(extension));
    }

    /** Keeps a file that is no entry, such as a dump of the camera's memory. */
    public Path attach(String name, byte[] bytes) throws IOException {
        Path file = roll().resolve(name);
        manifest.library().disk().create(file, bytes);
        return file;
    }

    /** Takes on the items that an earlier filler never developed, unless their originals have gone. */
    void resume() throws IOException {
        manifest.write(writer -> {
            Roll roll = manifest.withQueued(writer.roll());
            List<Item> left = new ArrayList<>();
            for (Item item : roll.items()) {
                if (roll.developedFile(item).isEmpty()
                        && item.entries().stream().allMatch(roll::hasOriginal)) {
                    left.add(item);
                    undeveloped.add(item.number());
                }
            }
            left.removeIf(item ->
                    !item.first().developed().isEmpty() || !item.first().edits().isEmpty());
            return manifest.commit(writer, listed -> withLook(listed, left, DevelopSettings.DEFAULT));
        });
    }

    /** The items that were added, have grown or were taken on, and have not been developed since. */
    public List<Item> undeveloped() {
        return roll().items().stream().filter(this::isUndeveloped).toList();
    }

    /** Writes an item's developed file on this thread. The manifest names it with its next write. */
    public void develop(Item item, Progress progress) throws IOException {
        item.entries().forEach(entry -> undeveloped.remove(entry.number()));
        files.develop(item.number(), progress);
    }

    /** Develops what is left, and marks the roll as finished. An item that fails holds up no other, and is thrown. */
    public Roll finish(Progress progress) throws IOException {
        List<Integer> numbers = undeveloped().stream().map(Item::number).toList();
        undeveloped.clear();
        saving.develop(numbers, progress);
        return manifest.write(writer -> manifest.commit(writer, listed -> listed.withFinished(true)));
    }

    @Override
    public void close() throws IOException {
        if (!closed.getAndSet(true)) {
            try (LibraryLock unused = lock) {
                if (!manifest.isEmpty()) {
                    manifest.commit();
                }
            } finally {
                editor.fillerClosed();
            }
        }
    }

    private boolean isUndeveloped(Item item) {
        return item.kind() != ItemKind.RECORDING
                && item.kind() != ItemKind.UNKNOWN
                && item.entries().stream().anyMatch(entry -> undeveloped.contains(entry.number()));
    }

    private RollEntry list(RollWriter writer, RollEntry entry, DevelopSettings settings) throws IOException {
        list(writer, List.of(entry), settings);
        return entry;
    }

    private void list(RollWriter writer, List<RollEntry> stored, DevelopSettings settings) throws IOException {
        Roll before = writer.roll();
        manifest.commit(writer, listed -> {
            Manifest all = listed;
            for (RollEntry entry : stored) {
                all = all.with(entry);
            }
            List<Item> begun = before.with(all).items().stream()
                    .filter(item -> stored.stream().anyMatch(item.first()::isSameAs))
                    .toList();
            return withLook(all, begun, settings);
        });
        stored.forEach(entry -> undeveloped.add(entry.number()));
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
}
