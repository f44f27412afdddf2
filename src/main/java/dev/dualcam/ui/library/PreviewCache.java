package dev.dualcam.ui.library;

import dev.dualcam.ui.grid.Badge;
import dev.dualcam.ui.grid.TileArt;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Tasks;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Makes previews in the background for the items that are wanted now, so that a fast scroll leaves no queue behind. It
 * keeps the most recently used, within a budget. An old preview stays on show until its successor is ready.
 */
final class PreviewCache<T> {
    private static final long BUDGET_BYTES = 32L * 1024 * 1024;
    private static final int SMALL_PREVIEW_BYTES = 1024;
    private static final int BATCH = 4;

    /** What only the disk can tell of a tile. It is good for as long as its item's {@code stamp} stays equal. */
    record Preview(TileArt art, Badge badge, Object stamp) {
        static final Preview LOADING = new Preview(TileArt.LOADING, Badge.NONE, "");
    }

    private final Map<T, Preview> kept = new LinkedHashMap<>(256, 0.75f, true);
    private final Set<T> checked = new HashSet<>();
    private final NewestTask making;
    private final BiFunction<T, Preview, Preview> maker;
    private final Runnable onArrival;
    private List<T> wanted = List.of();
    private int edition;
    private long keptBytes;

    /** {@code maker} runs in the background. It is given the old preview, and returns that if it is still good. */
    PreviewCache(Tasks tasks, BiFunction<T, Preview, Preview> maker, Runnable onArrival) {
        this.making = tasks.newest();
        this.maker = maker;
        this.onArrival = onArrival;
    }

    Preview get(T item) {
        return kept.getOrDefault(item, Preview.LOADING);
    }

    /** Replaces the list of items to make previews for, most urgent first. */
    void want(List<T> items) {
        wanted = items;
        carryOn();
    }

    /** The library has been read again, so each preview is checked when it is next wanted. */
    void invalidateAll() {
        checked.clear();
        edition++;
    }

    private void carryOn() {
        if (making.isBusy()) {
            return;
        }
        Map<T, Preview> batch = new LinkedHashMap<>();
        wanted.stream()
                .filter(item -> !checked.contains(item))
                .limit(BATCH)
                .forEach(item -> batch.put(item, get(item)));
        int askedIn = edition;
        if (!batch.isEmpty()) {
            making.run(
                    progress -> {
                        batch.replaceAll(maker);
                        return batch;
                    },
                    made -> keep(made, askedIn));
        }
    }

    private void keep(Map<T, Preview> made, int askedIn) {
        made.forEach((item, preview) -> {
            Preview old = kept.put(item, preview);
            keptBytes += bytesOf(preview) - (old == null ? 0 : bytesOf(old));
        });
        if (askedIn == edition) {
            checked.addAll(made.keySet());
        }
        Set<T> spared = new HashSet<>(wanted);
        for (var oldest = kept.entrySet().iterator(); keptBytes > BUDGET_BYTES && oldest.hasNext(); ) {
            Map.Entry<T, Preview> entry = oldest.next();
            if (!spared.contains(entry.getKey())) {
                keptBytes -= bytesOf(entry.getValue());
                checked.remove(entry.getKey());
                oldest.remove();
            }
        }
        onArrival.run();
        carryOn();
    }

    private static long bytesOf(Preview preview) {
        return preview.art() instanceof TileArt.Thumbnail thumbnail
                ? Math.round(thumbnail.image().getWidth() * thumbnail.image().getHeight() * Integer.BYTES)
                : SMALL_PREVIEW_BYTES;
    }
}
