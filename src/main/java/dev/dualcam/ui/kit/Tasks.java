package dev.dualcam.ui.kit;

import dev.dualcam.service.Job;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** Runs slow work off the window's thread, and brings its result back to it. */
public final class Tasks {
    private static final int CLOSING_SECONDS = 10;

    private final Scheduler scheduler;
    private final Notices notices = new Notices(this::onWindow);

    public Tasks(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** Runs the action now if this is the window's thread, and otherwise soon. */
    public void onWindow(Runnable action) {
        if (scheduler.isWindowThread()) {
            action.run();
        } else {
            later(action);
        }
    }

    /** Queues the action for the window's thread. May be called on any thread. */
    public void later(Runnable action) {
        scheduler.later(action);
    }

    /** A new line of tasks that run one at a time, in which the newest wins. */
    public NewestTask newest() {
        return new NewestTask(this, notices::failure);
    }

    /** A timer that is not yet started. */
    public Timer timer(Runnable action) {
        return new Timer(scheduler, action);
    }

    /** A signal that any thread may fire. */
    public Signal signal() {
        return new Signal(this::onWindow);
    }

    /** A few shared threads, for work that ends. Give a loop that runs for minutes a thread of its own. */
    public Executor executor() {
        return scheduler.background();
    }

    /** Threads for writing what the user has changed, which must never wait for the shared ones. */
    public Executor writers() {
        return scheduler.writers();
    }

    /** Runs the work in the background. A failure becomes a notice. */
    public <T> Job<T> run(Job.Work<T> work, Consumer<? super T> onDone) {
        return run(work, onDone, notices::failure);
    }

    public <T> Job<T> run(Job.Work<T> work, Consumer<? super T> onDone, Consumer<Throwable> onFailure) {
        Job<T> job = Job.start(executor(), work);
        watch(job, onDone, onFailure);
        return job;
    }

    /** Follows a job that runs elsewhere, such as on the camera's thread. A failure becomes a notice. */
    public <T> void watch(Job<T> job, Consumer<? super T> onDone) {
        watch(job, onDone, notices::failure);
    }

    /** Calls one of the two, later, on the window's thread. A cancel arrives as a {@link CancelledException}. */
    public <T> void watch(Job<T> job, Consumer<? super T> onDone, Consumer<Throwable> onFailure) {
        watch(job.result(), onDone, onFailure);
    }

    /** The same for a result that is no job's. */
    public <T> void watch(CompletableFuture<T> result, Consumer<? super T> onDone, Consumer<Throwable> onFailure) {
        CompletableFuture<Runnable> report = result.handle(
                (value, failure) -> failure == null ? () -> onDone.accept(value) : () -> onFailure.accept(failure));
        scheduler.whenEnded(report, () -> report.join().run());
    }

    public Notices notices() {
        return notices;
    }

    void close() {
        scheduler.close();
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
