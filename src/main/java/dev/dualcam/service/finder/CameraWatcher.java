package dev.dualcam.service.finder;

import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** Follows plugging and unplugging: by hot-plug events where the platform has them, and by polling in any case. */
public final class CameraWatcher implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(500);

    private final CameraFinder finder;
    private final Consumer<List<FoundCamera>> listener;
    private volatile boolean closed;

    private CameraWatcher(CameraFinder finder, Consumer<List<FoundCamera>> listener) {
        this.finder = finder;
        this.listener = listener;
    }

    /** Calls the listener, on a thread of its own, with the cameras attached now and after each change. */
    public static CameraWatcher start(CameraFinder finder, Consumer<List<FoundCamera>> listener) {
        CameraWatcher watcher = new CameraWatcher(finder, listener);
        Threads.start("camera watcher", watcher::watch);
        return watcher;
    }

    @Override
    public void close() {
        closed = true;
    }

    private void watch() {
        List<FoundCamera> known = null;
        try {
            while (!closed) {
                List<FoundCamera> now = attachedOr(known == null ? List.of() : known);
                if (!now.equals(known) && !closed) {
                    known = now;
                    listener.accept(now);
                }
                finder.bus().awaitChange(POLL);
            }
        } catch (IOException noUsb) {
            LoggerFactory.getLogger(CameraWatcher.class).warn("Cannot watch for USB cameras", noUsb);
        }
    }

    /** Listing can fail for a moment while a device is being plugged in. */
    private List<FoundCamera> attachedOr(List<FoundCamera> lastKnown) {
        try {
            return finder.attached();
        } catch (LinkException failure) {
            return lastKnown;
        }
    }
}
