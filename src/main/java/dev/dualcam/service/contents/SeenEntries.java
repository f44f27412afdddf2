package dev.dualcam.service.contents;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Storage;
import dev.dualcam.common.Progress;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.service.safety.EntryReads;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;

/**
 * What has been read from one open camera, so that it need not be read again. The gate never uses it. It is changed on
 * the camera's thread and may be read on any. The camera's buttons may have been used at any time, so each job that
 * relies on it or adds to it starts with {@link #confirm}.
 */
public final class SeenEntries {

    private final NavigableMap<Integer, SeenEntry> byIndex = new ConcurrentSkipListMap<>();
    private final Runnable onChange;

    /** {@code onChange} is called on the camera's thread, which it must not hold up. */
    public SeenEntries(Runnable onChange) {
        this.onChange = onChange;
    }

    public Optional<SeenEntry> at(int index) {
        return Optional.ofNullable(byIndex.get(index));
    }

    /** Forgets whatever the camera may no longer hold. */
    public void confirm(Storage storage, Progress progress) throws IOException {
        if (!byIndex.isEmpty()) {
            int count = Math.min(storage.status().entryCount(), byIndex.lastKey() + 1);
            compareHeaders(CameraContents.headers(storage, count, progress));
            compareNewest(storage, progress);
        }
    }

    /** Adds an entry that has just been read whole. */
    public void add(int index, Entry entry) {
        update(index, entry.header(), before -> before.withWhole(entry));
    }

    public void forgetAll() {
        forgetFrom(0);
    }

    Collection<SeenEntry> all() {
        return byIndex.values();
    }

    void update(int index, EntryHeader listed, UnaryOperator<SeenEntry> change) {
        byIndex.put(index, change.apply(at(index).orElse(SeenEntry.of(listed))));
        onChange.run();
    }

    /** The first half of {@link #confirm}. Entries leave only from the end, so all after a changed one are new too. */
    void compareHeaders(List<EntryHeader> headers) {
        byIndex.entrySet().stream()
                .filter(seen -> seen.getKey() >= headers.size()
                        || !headers.get(seen.getKey()).equals(seen.getValue().header()))
                .findFirst()
                .ifPresent(changed -> forgetFrom(changed.getKey()));
    }

    /**
     * The second half. A camera that was erased and refilled in the same light has the same count and headers. But no
     * entry can be replaced without deleting all that follow it, so if the newest that was seen still has its bytes, so
     * do all before it.
     */
    void compareNewest(Storage storage, Progress progress) throws IOException {
        for (Map.Entry<Integer, SeenEntry> seen : byIndex.descendingMap().entrySet()) {
            Optional<Entry> thumbnail = seen.getValue().distinctiveThumbnail();
            Optional<Entry> witness = thumbnail.or(() -> seen.getValue().whole().filter(SeenEntry::isDistinctive));
            if (witness.isPresent()) {
                boolean unchanged = readAgain(storage, seen.getKey(), thumbnail.isPresent(), progress)
                        .filter(now -> Arrays.equals(now.bytes(), witness.get().bytes()))
                        .isPresent();
                forgetFrom(unchanged ? seen.getKey() + 1 : 0);
                return;
            }
        }
        forgetAll();
    }

    private static Optional<Entry> readAgain(Storage storage, int index, boolean thumbnail, Progress progress)
            throws IOException {
        try {
            return thumbnail ? storage.thumbnail(index) : Optional.of(storage.read(index, progress));
        } catch (CameraException | LinkException failure) {
            EntryReads.requireAlive(storage, failure);
            return Optional.empty();
        }
    }

    private void forgetFrom(int index) {
        Map<Integer, SeenEntry> stale = byIndex.tailMap(index);
        if (!stale.isEmpty()) {
            stale.clear();
            onChange.run();
        }
    }
}
