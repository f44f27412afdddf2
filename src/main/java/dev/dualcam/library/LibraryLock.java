package dev.dualcam.library;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;

/**
 * Keeps a second Dualcam from writing to a library. The system drops the lock when the process ends, however it ends.
 * Within one process it is shared, so that an edit can be saved during a download.
 */
public final class LibraryLock implements AutoCloseable {
    static final String FILE_NAME = ".dualcam.lock";
    private static final Map<Path, Held> HELD = new HashMap<>();

    private static final class Held {
        final FileChannel channel;
        int holders;

        Held(FileChannel channel) {
            this.channel = channel;
        }
    }

    private final Path key;
    private final Held held;
    private boolean closed;

    private LibraryLock(Path key, Held held) {
        this.key = key;
        this.held = held;
        held.holders++;
    }

    static LibraryLock acquire(Path library) throws IOException {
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

    /** Does something that is safe only while nothing else in this process writes to the library. */
    void ifAlone(Library.Chore chore) throws IOException {
        synchronized (HELD) {
            if (held.holders == 1) {
                chore.run();
            }
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (HELD) {
            if (!closed && --held.holders == 0) {
                HELD.remove(key);
                held.channel.close();
            }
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
