package dev.dualcam.service.roll;

import dev.dualcam.common.Failures;
import dev.dualcam.common.Threads;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.RollWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/** Gives each roll its one editor. A front has one of these, and closes it on quitting. Thread-safe. */
public final class RollEditors implements AutoCloseable {
    private final Executor threads;
    private final Function<Duration, Executor> delayed;
    private final List<RollEditor> editors = new CopyOnWriteArrayList<>();
    private final Map<Path, RollEditor> byFolderAsked = new HashMap<>();
    private final List<Consumer<Roll>> listeners = new CopyOnWriteArrayList<>();
    private volatile boolean closed;

    /** Works on threads of its own, which end when they are idle. */
    public RollEditors() {
        this(Executors.newCachedThreadPool(Threads.daemons("roll editor")));
    }

    public RollEditors(Executor threads) {
        this(
                threads,
                delay -> CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, Runnable::run));
    }

    /** {@code delayed} gives an executor that waits for so long before it runs a task. */
    RollEditors(Executor threads, Function<Duration, Executor> delayed) {
        this.threads = threads;
        this.delayed = delayed;
    }

    /** The editor of a roll, even of one that has been renamed or moved since it was read. */
    public synchronized RollEditor of(Library library, Roll roll) {
        Path folder = key(roll);
        RollEditor editor = at(roll).or(() -> Optional.ofNullable(byFolderAsked.get(folder))
                        .filter(earlier -> ManifestQueue.mayBeOneRoll(earlier.known(), roll) && !Roll.isRoll(folder)))
                .or(() -> editors.stream()
                        .filter(each -> each.followIfMoved(library, roll))
                        .findFirst())
                .orElseGet(() -> register(library, roll));
        byFolderAsked.put(folder, editor);
        return editor;
    }

    /** Lays the changes that are still waiting over a roll, without touching the disk or making an editor. */
    public Roll withQueued(Roll roll) {
        return editors.stream().anyMatch(RollEditor::hasQueued)
                ? at(roll).map(editor -> editor.withQueued(roll)).orElse(roll)
                : roll;
    }

    /** Starts a roll, with the name and the kind of developed files that {@code output} asks for. */
    public RollFiller newRoll(Library library, Manifest.Origin origin, RollCamera camera, RollOutput output)
            throws IOException {
        try (RollWriter writer = library.newRoll(origin, camera, output.rollName())) {
            return register(library, writer.roll()).fill(output);
        }
    }

    /** The listener is given each roll that has changed on the disk, on the thread that changed it. */
    public void onChange(Consumer<Roll> listener) {
        listeners.add(listener);
    }

    /** Waits for every change, and tries again those that failed. Throws if some are still unsaved, and keeps them. */
    public void flush() throws IOException {
        List<String> unsaved = new ArrayList<>();
        for (RollEditor editor : editors) {
            try {
                editor.flush();
            } catch (IOException failure) {
                unsaved.add("Changes to " + editor.known().title() + " are not saved. " + Failures.describe(failure));
            }
        }
        if (!unsaved.isEmpty()) {
            throw new IOException(String.join(" ", unsaved));
        }
    }

    /** Flushes, and stops trying again by itself. */
    @Override
    public void close() throws IOException {
        closed = true;
        flush();
    }

    /** The editor that last saw this roll in the folder that it has. */
    Optional<RollEditor> at(Roll roll) {
        Path folder = key(roll);
        return editors.stream()
                .filter(each -> key(each.known()).equals(folder) && ManifestQueue.mayBeOneRoll(each.known(), roll))
                .findFirst();
    }

    Executor threads() {
        return threads;
    }

    void changed(Roll roll) {
        listeners.forEach(listener -> listener.accept(roll));
    }

    /** Does nothing once this is closed. */
    void later(Duration delay, Runnable retry) {
        delayed.apply(delay).execute(() -> {
            if (!closed) {
                retry.run();
            }
        });
    }

    /** The newest comes first, since a new roll may take the folder's name of one that was deleted from outside. */
    private synchronized RollEditor register(Library library, Roll roll) {
        RollEditor editor = new RollEditor(this, library, roll);
        editors.add(0, editor);
        byFolderAsked.put(key(roll), editor);
        return editor;
    }

    private static Path key(Roll roll) {
        return roll.folder().toAbsolutePath().normalize();
    }
}
