package dev.dualcam.ui.kit;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** The threads and the clock behind {@link Tasks}. A test of a view model supplies its own, and needs no JavaFX. */
public interface Scheduler {
    boolean isWindowThread();

    /** Queues the action for the window's thread. May be called on any thread. */
    void later(Runnable action);

    /** Runs the action on the window's thread after a delay, and returns the way to call it off. */
    Runnable after(Duration delay, Runnable action);

    /** Queues the action for the window's thread once the work has ended, however it ends. */
    default void whenEnded(CompletableFuture<?> work, Runnable action) {
        CompletableFuture<?> unused = work.whenComplete((value, failure) -> later(action));
    }

    /** A few shared threads, for work that ends. */
    Executor background();

    /** Threads for writing what the user has changed, which must never wait for the shared ones. */
    Executor writers();

    /** Waits for the background work. */
    void close();
}
