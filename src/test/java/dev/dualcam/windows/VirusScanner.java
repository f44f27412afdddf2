package dev.dualcam.windows;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Threads;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Holds each new file in a folder for 150 ms, so that Windows refuses to rename, replace or delete it. Whether that is
 * in anyone's way is luck, so it also holds a roll's manifest until a draft has been stuck beside it.
 */
final class VirusScanner implements AutoCloseable {
    private static final long HOLD_NANOS = Duration.ofMillis(150).toNanos();

    private final Path folder;
    private final Map<Path, Long> firstSeenNanos = new HashMap<>();
    private final Map<Path, FileInputStream> held = new HashMap<>();
    private final Thread thread;
    private volatile boolean closed;
    private volatile boolean stoodInTheWay;

    VirusScanner(Path folder) {
        this.folder = folder;
        thread = Threads.start("virus scanner", this::scan);
    }

    boolean stoodInTheWay() {
        return stoodInTheWay;
    }

    @Override
    public void close() throws InterruptedException, IOException {
        closed = true;
        thread.join();
        for (FileInputStream stream : held.values()) {
            stream.close();
        }
    }

    private void scan() {
        while (!closed) {
            try (Stream<Path> tree = Files.walk(folder)) {
                holdAmong(tree.filter(Files::isRegularFile).toList());
                Threads.pause(Duration.ofMillis(2));
            } catch (IOException | UncheckedIOException renamedMeanwhile) {
                // The next round sees it under its new name.
            }
        }
    }

    private void holdAmong(List<Path> files) throws IOException {
        long now = System.nanoTime();
        files.forEach(file -> firstSeenNanos.putIfAbsent(file, now));
        // A file that was renamed just as it was opened would otherwise stay held under its new name.
        for (Path gone : List.copyOf(held.keySet())) {
            if (!files.contains(gone)) {
                held.remove(gone).close();
            }
        }
        for (Path file : files) {
            boolean hold = now - firstSeenNanos.get(file) < HOLD_NANOS;
            if (file.endsWith("roll.json") && !DurableFiles.isPartial(file.getParent())) {
                boolean draftIsStuck = files.stream()
                        .filter(other -> DurableFiles.isPartial(other)
                                && other.getParent().equals(file.getParent()))
                        .anyMatch(draft -> now - firstSeenNanos.get(draft) > 2 * HOLD_NANOS);
                if (draftIsStuck && held.containsKey(file)) {
                    stoodInTheWay = true;
                }
                hold = !draftIsStuck;
            }
            if (hold && !held.containsKey(file)) {
                held.put(file, new FileInputStream(file.toFile()));
            } else if (!hold && held.containsKey(file)) {
                held.remove(file).close();
            }
        }
    }
}
