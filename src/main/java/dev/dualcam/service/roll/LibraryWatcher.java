package dev.dualcam.service.roll;

import dev.dualcam.common.Failsafe;
import dev.dualcam.common.Threads;
import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryInUseException;
import dev.dualcam.library.LibraryIndex;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.library.Roll;
import dev.dualcam.service.Job;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/**
 * Keeps a library's index up with what other programs do, and its developed files up with their manifests. It asks the
 * disk at intervals, because the system's own notices miss network shares and unplugged disks, and on Windows keep the
 * user from renaming a watched folder's parent.
 */
public final class LibraryWatcher implements AutoCloseable {
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    /** On a slow disk it rests for this many times as long as it looked. */
    private static final int REST_FACTOR = 50;

    private static final Duration LONGEST_REST = Duration.ofSeconds(30);

    private final RollEditors editors;
    private final Library library;
    private final Failsafe failsafe;
    private final Semaphore asked = new Semaphore(0);
    private final Map<Path, Roll> changed = new ConcurrentHashMap<>();
    private final Queue<Job<Roll>> upkeep = new ConcurrentLinkedQueue<>();
    private volatile boolean closed;

    /** {@code onFailure} hears of each new kind of trouble, on the watcher's thread. */
    LibraryWatcher(RollEditors editors, Library library, Consumer<Throwable> onFailure) {
        this.editors = editors;
        this.library = library;
        failsafe = new Failsafe(onFailure);
        editors.index(library)
                .listen(changes -> changes.stream()
                        .filter(change -> change.found() && !closed)
                        .forEach(change -> change.roll().ifPresent(this::note)));
        editors.index(library).contents().everyRoll().forEach(this::note);
    }

    public static LibraryWatcher start(RollEditors editors, Library library, Consumer<Throwable> onFailure) {
        LibraryWatcher watcher = new LibraryWatcher(editors, library, onFailure);
        Threads.start("library watcher", watcher::run);
        return watcher;
    }

    /** Looks at every file without delay, as when the user comes back from another program. It does not wait. */
    public void checkNow() {
        asked.release();
    }

    @Override
    public void close() {
        closed = true;
        upkeep.forEach(Job::cancel);
        asked.release();
    }

    /** Starts what the rolls need that have changed since the last call. A roll that cannot be written stays as it is. */
    List<Job<Roll>> catchUp() {
        upkeep.removeIf(job -> job.result().isDone());
        List<Job<Roll>> started = new ArrayList<>();
        for (Roll roll : List.copyOf(changed.values())) {
            RollEditor editor = editors.of(library, roll);
            if (changed.remove(roll.key(), roll) && !closed && editor.isBehind()) {
                try (LibraryLock unused = library.lock()) {
                    started.add(editor.catchUp());
                } catch (LibraryInUseException inUse) {
                    // The other Dualcam may be filling this very roll.
                    note(roll);
                    break;
                } catch (IOException readOnly) {
                    LoggerFactory.getLogger(LibraryWatcher.class).debug("{} stays as it is", roll.folder(), readOnly);
                }
            }
        }
        upkeep.addAll(started);
        return started;
    }

    private void note(Roll roll) {
        changed.put(roll.key(), roll);
    }

    private void run() {
        LibraryIndex index = editors.index(library);
        try {
            for (boolean first = true, thorough = false; !closed; first = false) {
                long start = System.nanoTime();
                failsafe.run(thorough ? index::lookAtAll : index::look);
                long restNanos = first || thorough ? 0 : REST_FACTOR * (System.nanoTime() - start);
                failsafe.run(this::catchUp);
                thorough = asked.tryAcquire(
                        Math.min(LONGEST_REST.toNanos(), Math.max(INTERVAL.toNanos(), restNanos)),
                        TimeUnit.NANOSECONDS);
                asked.drainPermits();
            }
        } catch (InterruptedException quitting) {
            Thread.currentThread().interrupt();
        }
    }
}
