package dev.dualcam.library;

import dev.dualcam.common.PatientFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Keeps this process from moving a roll's folder during a search, which could then find it twice or not at all. */
final class RollMoves {
    private static final ReadWriteLock FOLDERS = new ReentrantReadWriteLock();

    private RollMoves() {}

    static Path move(Path folder, Path target) throws IOException {
        return holding(FOLDERS.writeLock(), () -> PatientFiles.move(folder, target));
    }

    /** The search must move no roll itself. */
    static <T> T between(LibraryLock.Step<T> search) throws IOException {
        return holding(FOLDERS.readLock(), search);
    }

    private static <T> T holding(Lock lock, LibraryLock.Step<T> work) throws IOException {
        lock.lock();
        try {
            return work.run();
        } finally {
            lock.unlock();
        }
    }
}
