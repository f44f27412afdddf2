package dev.dualcam.ui.kit;

import dev.dualcam.common.Threads;
import dev.dualcam.service.Job;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.slf4j.LoggerFactory;

/** Runs slow work off the JavaFX thread, and brings its result back to it. */
public final class Tasks {
    private static final int THREADS = Math.max(3, Runtime.getRuntime().availableProcessors());
    private static final int CLOSING_SECONDS = 10;

    private final ExecutorService pool = Executors.newFixedThreadPool(THREADS, Threads.daemons("window task"));
    private final Notices notices;

    Tasks(Notices notices) {
        this.notices = notices;
    }

    /** Runs the action now if this is the JavaFX thread, and otherwise soon. */
    public static void onFxThread(Runnable action) {
        if (Platform.isFxApplicationThread()) {
            action.run();
        } else {
            Platform.runLater(action);
        }
    }

    /** A few shared threads, for work that ends. Give a loop that runs for minutes a thread of its own. */
    public Executor executor() {
        return pool;
    }

    /** Runs the work in the background. A failure becomes a notice. */
    public <T> Job<T> run(Job.Work<T> work, Consumer<? super T> onDone) {
        return run(work, onDone, notices::failure);
    }

    public <T> Job<T> run(Job.Work<T> work, Consumer<? super T> onDone, Consumer<Throwable> onFailure) {
        Job<T> job = Job.start(pool, work);
        watch(job, onDone, onFailure);
        return job;
    }

    /** Follows a job that runs elsewhere, such as on the camera's thread. A failure becomes a notice. */
    public <T> void watch(Job<T> job, Consumer<? super T> onDone) {
        watch(job, onDone, notices::failure);
    }

    /** Calls one of the two, later, on the JavaFX thread. A cancel arrives as a {@link CancelledException}. */
    public <T> void watch(Job<T> job, Consumer<? super T> onDone, Consumer<Throwable> onFailure) {
        CompletableFuture<T> unused = job.result()
                .whenComplete((value, failure) -> Platform.runLater(() -> {
                    if (failure == null) {
                        onDone.accept(value);
                    } else {
                        onFailure.accept(failure);
                    }
                }));
    }

    void close() {
        finish(pool);
    }

    /** Lets an executor finish what it has, and waits for that, though not for ever. */
    public static void finish(ExecutorService executor) {
        executor.shutdown();
        try {
            if (!executor.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS)) {
                LoggerFactory.getLogger(Tasks.class).warn("Background work did not end in time");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
