package dev.dualcam.common;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs tasks one at a time and in order, on threads that it shares with others. */
public final class SerialExecutor implements Executor {
    private final Executor threads;
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean threadAsked = new AtomicBoolean();

    public SerialExecutor(Executor threads) {
        this.threads = threads;
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
        if (!threadAsked.getAndSet(true)) {
            try {
                threads.execute(this::runWaiting);
            } catch (RejectedExecutionException quitting) {
                runWaiting();
            }
        }
    }

    /** Returns once every task that was given before has run, on this thread if no other has taken it. */
    public synchronized void runWaiting() {
        threadAsked.set(false);
        for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
            task.run();
        }
    }
}
