package dev.dualcam.ui.grid;

import dev.dualcam.common.Failures;
import dev.dualcam.ui.kit.Signal;
import dev.dualcam.ui.kit.Tasks;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.LoggerFactory;

/**
 * Makes previews in the background for the items that are wanted now, so that a fast scroll leaves no queue behind.
 * It keeps the most recently used, within a budget. Call it on the JavaFX thread.
 */
public final class ArtCache<T> {
    private static final long BUDGET_BYTES = 32L * 1024 * 1024;
    private static final int SMALL_PREVIEW_BYTES = 1024;
    private static final int BATCH = 4;

    /** Makes one preview, on a background thread. */
    @FunctionalInterface
    public interface Maker<T> {
        TileArt make(T item) throws IOException;
    }

    private final Map<T, TileArt> kept = new LinkedHashMap<>(256, 0.75f, true);
    private final Tasks tasks;
    private final Maker<T> maker;
    private final Signal arrived = new Signal();
    private List<T> wanted = List.of();
    private long keptBytes;
    private boolean working;

    public ArtCache(Tasks tasks, Maker<T> maker) {
        this.tasks = tasks;
        this.maker = maker;
    }

    public Signal arrived() {
        return arrived;
    }

    public TileArt get(T item) {
        return kept.getOrDefault(item, TileArt.LOADING);
    }

    /** Replaces the list of items to make previews for, most urgent first. */
    public void want(List<T> items) {
        wanted = items;
        carryOn();
    }

    private void carryOn() {
        if (working) {
            return;
        }
        List<T> batch = wanted.stream()
                .filter(item -> !kept.containsKey(item))
                .limit(BATCH)
                .toList();
        if (!batch.isEmpty()) {
            working = true;
            tasks.run(progress -> batch.stream().map(this::make).toList(), made -> keep(batch, made));
        }
    }

    private TileArt make(T item) {
        try {
            return maker.make(item);
        } catch (IOException | RuntimeException failure) {
            LoggerFactory.getLogger(ArtCache.class).info("No preview of {}: {}", item, Failures.describe(failure));
            return TileArt.UNREADABLE;
        }
    }

    private void keep(List<T> items, List<TileArt> previews) {
        for (int i = 0; i < items.size(); i++) {
            kept.put(items.get(i), previews.get(i));
            keptBytes += bytesOf(previews.get(i));
        }
        Set<T> spared = new HashSet<>(wanted);
        for (var oldest = kept.entrySet().iterator(); keptBytes > BUDGET_BYTES && oldest.hasNext(); ) {
            Map.Entry<T, TileArt> entry = oldest.next();
            if (!spared.contains(entry.getKey())) {
                keptBytes -= bytesOf(entry.getValue());
                oldest.remove();
            }
        }
        working = false;
        arrived.fire();
        carryOn();
    }

    private static long bytesOf(TileArt art) {
        return art instanceof TileArt.Thumbnail thumbnail
                ? Math.round(thumbnail.image().getWidth() * thumbnail.image().getHeight() * Integer.BYTES)
                : SMALL_PREVIEW_BYTES;
    }
}
