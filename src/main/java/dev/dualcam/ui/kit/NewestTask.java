package dev.dualcam.ui.kit;

import dev.dualcam.service.Job;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one task at a time, and of those that come meanwhile only the newest. Dragging a slider or holding a key down
 * therefore leaves no queue behind, and results arrive in order. It belongs to the window's thread.
 *
 * <p>A task that has started reports even if it was overtaken, so that a preview keeps up with a drag. In its
 * callback, {@link #isBusy} tells whether a newer one waits.
 */
public final class NewestTask {
    private final Tasks tasks;
    private final Consumer<Throwable> usualFailure;
    private @Nullable Runnable waiting;
    private @Nullable Job<?> running;
    private boolean runningIsWanted;

    NewestTask(Tasks tasks, Consumer<Throwable> usualFailure) {
        this.tasks = tasks;
        this.usualFailure = usualFailure;
    }

    /** A failure becomes a notice. */
    public <T> void run(Job.Work<T> work, Consumer<? super T> onDone) {
        run(work, onDone, usualFailure);
    }

    public <T> void run(Job.Work<T> work, Consumer<? super T> onDone, Consumer<Throwable> onFailure) {
        waiting = () -> {
            runningIsWanted = true;
            running = tasks.run(
                    work,
                    value -> ended(() -> onDone.accept(value)),
                    failure -> ended(() -> onFailure.accept(failure)));
        };
        startWaiting();
    }

    /** Whether a task is running or waiting. */
    public boolean isBusy() {
        return running != null || waiting != null;
    }

    /** Drops the task that waits, and asks the one that runs to stop. Neither reports. */
    public void cancel() {
        waiting = null;
        runningIsWanted = false;
        if (running != null) {
            running.cancel();
        }
    }

    private void ended(Runnable report) {
        running = null;
        try {
            if (runningIsWanted) {
                report.run();
            }
        } finally {
            startWaiting();
        }
    }

    private void startWaiting() {
        Runnable next = waiting;
        if (running == null && next != null) {
            waiting = null;
            next.run();
        }
    }
}
