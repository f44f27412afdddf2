package dev.dualcam.service.finder;

import dev.dualcam.common.Failsafe;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Follows plugging and unplugging: by hot-plug events where the platform has them, and by polling in any case. */
public final class CameraWatcher implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(500);

    private final CameraFinder finder;
    private final Consumer<List<FoundCamera>> listener;
    private final Consumer<Optional<String>> problems;
    private @Nullable List<FoundCamera> known;
    private Optional<String> problem = Optional.empty();
    private volatile boolean closed;

    private CameraWatcher(
            CameraFinder finder, Consumer<List<FoundCamera>> listener, Consumer<Optional<String>> problems) {
        this.finder = finder;
        this.listener = listener;
        this.problems = problems;
    }

    /**
     * Calls the listener, on a thread of its own, with the cameras attached now and after each change. While the bus
     * cannot be listed, the last list stands, and {@code problems} is told why; it is told again, with no reason, when that is over.
     */
    public static CameraWatcher start(
            CameraFinder finder, Consumer<List<FoundCamera>> listener, Consumer<Optional<String>> problems) {
        CameraWatcher watcher = new CameraWatcher(finder, listener, problems);
        Threads.start("camera watcher", watcher::watch);
        return watcher;
    }

    @Override
    public void close() {
        closed = true;
    }

    private void watch() {
        Failsafe failsafe = new Failsafe(failure -> report(Optional.of(Failures.describe(failure))));
        while (!closed && !Thread.currentThread().isInterrupted()) {
            failsafe.run(this::look);
            if (!failsafe.run(() -> finder.bus().awaitChange(POLL))) {
                failsafe.run(() -> Threads.pause(POLL));
            }
        }
    }

    private void look() {
        try {
            List<FoundCamera> now = finder.attached();
            report(Optional.empty());
            if (!now.equals(known) && !closed) {
                known = now;
                listener.accept(now);
            }
        } catch (LinkException failure) {
            report(Optional.of(Failures.describe(failure)));
        }
    }

    private void report(Optional<String> now) {
        if (!now.equals(problem) && !closed) {
            problem = now;
            now.ifPresent(LoggerFactory.getLogger(CameraWatcher.class)::warn);
            problems.accept(now);
        }
    }
}
