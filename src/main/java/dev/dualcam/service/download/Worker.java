package dev.dualcam.service.download;

import dev.dualcam.common.Threads;
import dev.dualcam.service.Job;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A background thread that runs steps in order, and stops at the first that fails. */
final class Worker {
    @FunctionalInterface
    interface Step {
        void run() throws IOException;
    }

    private final ExecutorService thread;
    private final Deque<Job<Boolean>> steps = new ArrayDeque<>();
    private volatile boolean failed;

    Worker(String name) {
        thread = Executors.newSingleThreadExecutor(Threads.daemons(name));
    }

    /** Queues a step, after waiting until no more than {@code mostWaiting} are ahead of it. */
    void submit(Step step, int mostWaiting) throws IOException {
        while (!steps.isEmpty()
                && (steps.size() > mostWaiting || steps.getFirst().result().isDone())) {
            steps.removeFirst().await();
        }
        steps.add(Job.start(thread, progress -> {
            if (!failed) {
                failed = true;
                step.run();
                failed = false;
            }
            return true;
        }));
    }

    /** Waits for every step, ends the thread, and throws what a step threw. */
    void drain() throws IOException {
        thread.shutdown();
        // Even an interrupt must wait: the caller is about to give up the library's lock.
        CompletableFuture.allOf(steps.stream().map(Job::result).toArray(CompletableFuture<?>[]::new))
                .exceptionally(failure -> null)
                .join();
        while (!steps.isEmpty()) {
            steps.removeFirst().await();
        }
    }
}
