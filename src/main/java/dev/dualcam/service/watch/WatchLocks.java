package dev.dualcam.service.watch;

import dev.dualcam.common.Threads;
import dev.dualcam.common.Ticker;
import dev.dualcam.service.settings.AppFolders;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the watcher and the windows of one user keep out of each other's way: by locks on single bytes of one file. The
 * system drops a lock when its process ends, however it ends, so nothing is ever left to clean up.
 */
public final class WatchLocks implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration POLL = Duration.ofMillis(50);
    /** Linux drops all of a process's locks on a file when any of its channels to that file is closed. */
    private static final Map<Path, FileChannel> CHANNELS = new HashMap<>();

    /** What a lock says. */
    enum Claim {
        /** Held by the watcher for as long as it runs. */
        WATCHING(0),
        /** Held by the watcher while it saves a camera. */
        SAVING(1),
        /** Shared by the windows that are open. */
        WINDOW(2),
        /** Shared by those who wait for the watcher to end. */
        STOP(3);

        private final int position;

        Claim(int position) {
            this.position = position;
        }
    }

    private final FileChannel channel;
    private final Map<Claim, FileLock> held = new EnumMap<>(Claim.class);

    WatchLocks(AppFolders folders) throws IOException {
        Path file = Files.createDirectories(folders.localFolder()).toRealPath().resolve("watch.lock");
        synchronized (CHANNELS) {
            FileChannel open = CHANNELS.get(file);
            channel = open != null && open.isOpen()
                    ? open
                    : FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            CHANNELS.put(file, channel);
        }
    }

    /** Gives the cameras to this process's window for as long as it lives. It waits while the watcher lets go of one. */
    public static void claimForWindow(AppFolders folders) throws IOException {
        new WatchLocks(folders).displace(Claim.WINDOW, Claim.SAVING);
    }

    static void stopWatcher(AppFolders folders) throws IOException {
        try (WatchLocks locks = new WatchLocks(folders)) {
            if (!locks.displace(Claim.STOP, Claim.WATCHING)) {
                throw new IOException("Saving in the background did not stop in " + PATIENCE.toSeconds() + " s.");
            }
        }
    }

    /** Tries a few times, as another process may only be looking whether the claim is held. */
    boolean take(Claim claim) throws IOException {
        boolean shared = claim == Claim.WINDOW || claim == Claim.STOP;
        for (int tries = 0; tries < 4; tries++) {
            FileLock lock = tryLock(claim, shared);
            if (lock != null) {
                held.put(claim, lock);
                return true;
            }
            Threads.pause(POLL);
        }
        return false;
    }

    void release(Claim claim) throws IOException {
        FileLock lock = held.remove(claim);
        if (lock != null && lock.isValid()) {
            lock.release();
        }
    }

    boolean isHeld(Claim claim) throws IOException {
        try (FileLock probe = tryLock(claim, false)) {
            return probe == null;
        }
    }

    @Override
    public void close() throws IOException {
        for (Claim claim : Claim.values()) {
            release(claim);
        }
    }

    /** Makes one claim, and tells whether the watcher gave up the other in time. */
    private boolean displace(Claim own, Claim watchers) throws IOException {
        take(own);
        for (long start = Ticker.SYSTEM.nanos(); isHeld(watchers); Threads.pause(POLL)) {
            if (Ticker.SYSTEM.hasPassed(PATIENCE, start)) {
                return false;
            }
        }
        return true;
    }

    private @Nullable FileLock tryLock(Claim claim, boolean shared) throws IOException {
        try {
            return channel.tryLock(claim.position, 1, shared);
        } catch (OverlappingFileLockException heldInThisProcess) {
            return null;
        }
    }
}
