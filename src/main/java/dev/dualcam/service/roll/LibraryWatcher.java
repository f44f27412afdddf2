package dev.dualcam.service.roll;

import dev.dualcam.common.Threads;
import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryChanges;
import dev.dualcam.library.Roll;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Follows what other programs do to a library. It asks the disk at intervals, because the system's own notices miss
 * network shares and unplugged disks, and on Windows keep the user from renaming a watched folder's parent.
 */
public final class LibraryWatcher implements AutoCloseable {
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    /** On a slow disk it rests for this many times as long as it looked. */
    private static final int REST_FACTOR = 50;

    private static final Duration LONGEST_REST = Duration.ofSeconds(30);

    private final LibraryChanges changes;
    private final Consumer<Set<Path>> listener;
    private final Semaphore asked = new Semaphore(0);
    private volatile boolean closed;

    private LibraryWatcher(Library library, Consumer<Set<Path>> listener) {
        this.changes = new LibraryChanges(library.folder());
        this.listener = listener;
    }

    /** The listener is given the folders of the rolls that came, went or changed, on the watcher's thread. */
    public static LibraryWatcher start(Library library, Consumer<Set<Path>> listener) {
        LibraryWatcher watcher = new LibraryWatcher(library, listener);
        Threads.start("library watcher", watcher::run);
        return watcher;
    }

    /** Follows a roll that this process has written, even if it is gone before the next look. Safe on any thread. */
    public void expect(Roll roll) {
        changes.expect(roll.folder());
    }

    /** Looks at every file without delay, as when the user comes back from another program. It does not wait. */
    public void checkNow() {
        asked.release();
    }

    @Override
    public void close() {
        closed = true;
        asked.release();
    }

    private void run() {
        try {
            boolean thorough = false;
            while (!closed) {
                long start = System.nanoTime();
                Set<Path> changed = thorough ? changes.lookAtAll() : changes.look();
                long restNanos = thorough ? 0 : REST_FACTOR * (System.nanoTime() - start);
                if (!changed.isEmpty() && !closed) {
                    listener.accept(changed);
                }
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
