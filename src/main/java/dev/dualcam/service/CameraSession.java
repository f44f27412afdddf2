package dev.dualcam.service;

import dev.dualcam.camera.CameraIdentity;
import dev.dualcam.camera.Capability;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** An open camera and the one thread that may talk to it. Jobs run there one at a time, in order. */
public final class CameraSession implements AutoCloseable {
    private static final Duration CLOSING_LIMIT = Duration.ofSeconds(15);

    private final CameraAddress address;
    private final Connection connection;
    private final Map<Job<?>, CameraTask<?>> unfinished = new ConcurrentHashMap<>();
    private final CompletableFuture<LinkException> lost = new CompletableFuture<>();
    private final ExecutorService thread;
    private volatile Consumer<Boolean> onWaiting = waiting -> {};

    public CameraSession(CameraAddress address, Connection connection) {
        this.address = address;
        this.connection = connection;
        this.thread = Executors.newSingleThreadExecutor(Threads.daemons("camera " + address));
    }

    public CameraAddress address() {
        return address;
    }

    public CameraIdentity identity() {
        return connection.camera().identity();
    }

    public boolean isSimulated() {
        return identity().simulated();
    }

    /** The emulator behind a simulated camera's link, if it is of this type. */
    public <E> Optional<E> emulator(Class<E> type) {
        return Optional.ofNullable(connection.emulator())
                .filter(type::isInstance)
                .map(type::cast);
    }

    public boolean offers(Class<? extends Capability> type) {
        return connection.camera().capability(type).isPresent();
    }

    /** Completes when a job finds that the camera has been unplugged. */
    public CompletableFuture<LinkException> lost() {
        return lost;
    }

    /** Tells one listener, on the camera's thread, when a job starts and stops waiting for a busy camera. */
    public void onWaiting(Consumer<Boolean> listener) {
        onWaiting = listener;
    }

    /** Whether any job is queued or running. */
    public boolean isBusy() {
        return unfinishedTasks().findAny().isPresent();
    }

    /** A task of this type that is running or waits to, such as a live feed, which holds the thread until stopped. */
    public <T> Optional<T> pending(Class<T> type) {
        return unfinishedTasks().filter(type::isInstance).map(type::cast).findAny();
    }

    /** Whoever hears that a job has ended may ask before it has been struck off. */
    private Stream<CameraTask<?>> unfinishedTasks() {
        return unfinished.entrySet().stream()
                .filter(entry -> !entry.getKey().result().isDone())
                .map(Map.Entry::getValue);
    }

    public <T> Job<T> submit(CameraTask<T> task) {
        Job<T> job = Job.start(thread, progress -> {
            BusyProgress shown = new BusyProgress(progress, waiting -> onWaiting.accept(waiting));
            connection.camera().setBusyListener(shown);
            return task.run(connection.camera(), shown);
        });
        unfinished.put(job, task);
        CompletableFuture<T> unused = job.result().whenComplete((value, failure) -> {
            unfinished.remove(job);
            if (failure instanceof LinkException link && link.reason() == LinkException.Reason.UNPLUGGED) {
                lost.complete(link);
            }
        });
        return job;
    }

    /** Cancels every job, waits for the running one to stop, and closes the camera. Not for the JavaFX thread. */
    @Override
    public synchronized void close() {
        if (thread.isShutdown()) {
            return;
        }
        unfinished.keySet().forEach(Job::cancel);
        thread.execute(connection.camera()::close);
        thread.shutdown();
        try {
            if (!thread.awaitTermination(CLOSING_LIMIT.toSeconds(), TimeUnit.SECONDS)) {
                LoggerFactory.getLogger(CameraSession.class).warn("{} did not close in time", address);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
