package dev.dualcam.ui.testing;

import dev.dualcam.common.Threads;
import dev.dualcam.testing.Patience;
import dev.dualcam.ui.kit.Scheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/**
 * Makes the test's own thread both the window's and the background's. Nothing runs, and no time passes, until the test
 * says so. What other threads send, such as a camera's, is waited for without polling.
 */
public final class ManualScheduler implements Scheduler {
    private record Alarm(Duration due, Runnable action) {}

    private final Thread owner = Thread.currentThread();
    private final BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();
    private final List<Alarm> alarms = new ArrayList<>();
    private final AtomicInteger watched = new AtomicInteger();
    private Duration now = Duration.ZERO;
    private boolean inBackground;

    /** Runs what is queued, and all that follows from it, until every job that a view model watches has ended. */
    public void settle() {
        runUntil(() -> queue.isEmpty() && watched.get() == 0);
    }

    /** Runs one queued action after another until the condition holds. It suits a job that goes on, such as a stream. */
    public void runUntil(BooleanSupplier condition) {
        long deadline = System.nanoTime() + Patience.LIMIT.toNanos();
        while (!condition.getAsBoolean()) {
            take(deadline).run();
        }
    }

    /** Runs what is queued, and all that follows from it, but waits for no other thread. */
    public void runQueued() {
        runUntil(queue::isEmpty);
    }

    /** Lets time pass for timers, and runs what they queue. */
    public void advance(Duration time) {
        Duration end = now.plus(time);
        for (Optional<Alarm> next = firstBy(end); next.isPresent(); next = firstBy(end)) {
            alarms.remove(next.get());
            now = next.get().due();
            next.get().action().run();
            runQueued();
        }
        now = end;
    }

    @Override
    public boolean isWindowThread() {
        return Thread.currentThread().equals(owner) && !inBackground;
    }

    @Override
    public void later(Runnable action) {
        queue.add(action);
    }

    @Override
    public Runnable after(Duration delay, Runnable action) {
        Alarm alarm = new Alarm(now.plus(delay), action);
        alarms.add(alarm);
        return () -> alarms.remove(alarm);
    }

    @Override
    public void whenEnded(CompletableFuture<?> work, Runnable action) {
        watched.incrementAndGet();
        Scheduler.super.whenEnded(work, () -> {
            watched.decrementAndGet();
            action.run();
        });
    }

    @Override
    public Executor background() {
        return work -> queue.add(() -> {
            inBackground = true;
            try {
                work.run();
            } finally {
                inBackground = false;
            }
        });
    }

    /** Real threads, so that a test may wait for an edit. {@link #settle} waits for them, watched or not. */
    @Override
    public Executor writers() {
        return work -> whenEnded(CompletableFuture.runAsync(work, each -> Threads.start("writer", each)), () -> {});
    }

    @Override
    public void close() {
        runQueued();
    }

    private Optional<Alarm> firstBy(Duration end) {
        return alarms.stream().filter(alarm -> alarm.due().compareTo(end) <= 0).min(Comparator.comparing(Alarm::due));
    }

    private Runnable take(long deadlineNanos) {
        try {
            long left = deadlineNanos - System.nanoTime();
            Runnable next = left > 0 ? queue.poll(left, TimeUnit.NANOSECONDS) : null;
            if (next == null) {
                throw new AssertionError("Waited in vain, with " + watched + " jobs still running");
            }
            return next;
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }
}
