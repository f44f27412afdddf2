package dev.dualcam.ui.connection;

import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.doctor.Doctor;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.service.finder.CameraWatcher;
import dev.dualcam.service.finder.FoundCamera;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The camera finder, made on first use because it loads every driver. Finding and opening are slow. */
public final class Cameras {
    private static final int TRACE_LINES = 5000;

    private final Supplier<CameraFinder> maker;
    private final Deque<String> trace = new ArrayDeque<>();
    private final List<Runnable> busListeners = new CopyOnWriteArrayList<>();
    private @Nullable CameraFinder finder;
    private @Nullable CameraWatcher watcher;
    private boolean stopped;
    private volatile Optional<FoundCamera> driverless = Optional.empty();
    private volatile Optional<String> busProblem = Optional.empty();

    public Cameras(Supplier<CameraFinder> maker) {
        this.maker = maker;
    }

    public synchronized CameraFinder finder() {
        if (finder == null) {
            finder = maker.get();
        }
        return finder;
    }

    CameraSession open(CameraAddress address) throws IOException {
        driverless = Optional.empty();
        try {
            return finder().open(address, this::record);
        } catch (LinkException failure) {
            if (failure.reason() == LinkException.Reason.NO_DRIVER) {
                driverless = new Doctor(finder()).usbCamera(address);
            }
            throw failure;
        }
    }

    /** The camera last tried, if all that it lacked was its Windows driver. For any thread. */
    Optional<FoundCamera> driverless() {
        return driverless;
    }

    /** Why USB cameras cannot be looked for at present. For any thread. */
    Optional<String> busProblem() {
        return busProblem;
    }

    /** The listener is called on the watcher's thread. */
    void onBusProblem(Runnable listener) {
        busListeners.add(listener);
    }

    private void setBusProblem(Optional<String> problem) {
        busProblem = problem;
        busListeners.forEach(Runnable::run);
    }

    /** The last of what crossed the link, for a bug report. */
    List<String> recentTrace() {
        synchronized (trace) {
            return List.copyOf(trace);
        }
    }

    private void record(String line) {
        synchronized (trace) {
            if (trace.size() == TRACE_LINES) {
                trace.removeFirst();
            }
            trace.addLast(line);
        }
    }

    /** Returns at once. */
    void watch(Consumer<List<FoundCamera>> listener) {
        Threads.start("camera finder", () -> startWatcher(listener));
    }

    synchronized void stopWatching() {
        stopped = true;
        if (watcher != null) {
            watcher.close();
        }
    }

    private synchronized void startWatcher(Consumer<List<FoundCamera>> listener) {
        if (!stopped) {
            watcher = CameraWatcher.start(finder(), listener, this::setBusProblem);
        }
    }
}
