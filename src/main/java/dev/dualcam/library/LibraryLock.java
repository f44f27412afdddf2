package dev.dualcam.library;

import dev.dualcam.common.Threads;
import dev.dualcam.common.Ticker;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Keeps a second Dualcam from writing to a library. The system drops the lock when the process ends, however it ends.
 * Within one process it is shared, so that an edit can be saved during a download.
 */
public final class LibraryLock implements AutoCloseable {
    static final String FILE_NAME = ".dualcam.lock";
    /** Another Dualcam's edit takes less than this, so only its long work is met as a refusal. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private static final Duration PAUSE = Duration.ofMillis(20);
    private static final Map<Path, Held> HELD = new HashMap<>();

    /** Work on a library's files. */
    @FunctionalInterface
    public interface Step<T> {
        T run() throws IOException;
    }

    private static final class Held {
        final FileChannel channel;
        /** The folders of the rolls that are taking new originals. */
        final List<Path> filling = new CopyOnWriteArrayList<>();

        int holders;

        Held(FileChannel channel) {
            this.channel = channel;
        }
    }

    private final Path key;
    private final Held held;
    private Optional<Path> filled = Optional.empty();
    private boolean closed;

    private LibraryLock(Path key, Held held) {
        this.key = key;
        this.held = held;
        held.holders++;
    }

    static LibraryLock acquire(Path library) throws IOException {
        for (long start = Ticker.SYSTEM.nanos(); ; Threads.pause(PAUSE)) {
            try {
                return tryToAcquire(library);
            } catch (LibraryInUseException inUse) {
                if (Ticker.SYSTEM.hasPassed(PATIENCE, start)) {
                    throw inUse;
                }
            }
        }
    }

    private static LibraryLock tryToAcquire(Path library) throws IOException {
        synchronized (HELD) {
            Path key = library.toRealPath();
            Held held = HELD.get(key);
            if (held == null) {
                held = new Held(lockFile(library));
                HELD.put(key, held);
            }
            return new LibraryLock(key, held);
        }
    }

    /** Runs one step while no other of this process's reads, changes and writes a manifest in this library. */
    public <T> T exclusively(Step<T> step) throws IOException {
        synchronized (held) {
            return step.run();
        }
    }

    /** Until this is closed, the roll takes new originals, and so must not be moved or tidied. */
    public void markFilling(Roll roll) {
        filled = Optional.of(roll.key());
        held.filling.add(roll.key());
    }

    public boolean isFilling(Roll roll) {
        return held.filling.contains(roll.key());
    }

    @Override
    public void close() throws IOException {
        synchronized (HELD) {
            if (!closed && --held.holders == 0) {
                HELD.remove(key);
                held.channel.close();
            }
            filled.ifPresent(held.filling::remove);
            filled = Optional.empty();
            closed = true;
        }
    }

    private static FileChannel lockFile(Path library) throws IOException {
        FileChannel channel =
                FileChannel.open(library.resolve(FILE_NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                return channel;
            }
        } catch (OverlappingFileLockException heldByAnotherCopy) {
            // Another copy of these classes in this process holds it, which is as good as another process.
        } catch (IOException unsupported) {
            // Some network shares have no locks. Refusing to save there would do more harm than trusting the user.
            return channel;
        }
        channel.close();
        throw new LibraryInUseException(library);
    }
}
