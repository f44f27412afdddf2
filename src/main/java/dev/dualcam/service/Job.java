package dev.dualcam.service;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Progress;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;

/** Work that is queued or running: its result, its progress, and a way to cancel it. Safe on any thread. */
public final class Job<T> {
    /** Before this much is done, an estimate of the time left would only jump about. */
    private static final double LEAST_FRACTION_FOR_ESTIMATE = 0.02;

    /** Work that can report progress. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Progress progress) throws IOException;
    }

    /** Where a job stands. */
    public record State(double fraction, String step, Optional<Duration> timeLeft) {}

    private final CompletableFuture<T> result = new CompletableFuture<>();
    private final List<Consumer<State>> listeners = new CopyOnWriteArrayList<>();
    private volatile boolean cancelled;
    private volatile State state = new State(0, "", Optional.empty());

    private Job() {}

    public static <T> Job<T> start(Executor executor, Work<T> work) {
        Job<T> job = new Job<>();
        try {
            executor.execute(() -> job.run(work));
        } catch (RejectedExecutionException closed) {
            job.result.completeExceptionally(new CancelledException());
        }
        return job;
    }

    /** Completes on the working thread; after a cancel, with a {@link CancelledException}. */
    public CompletableFuture<T> result() {
        return result;
    }

    public State state() {
        return state;
    }

    /** Calls the listener on the working thread, as often as the work reports. */
    public Job<T> onProgress(Consumer<State> listener) {
        listeners.add(listener);
        return this;
    }

    /** Asks the work to stop at its next safe point. */
    public void cancel() {
        cancelled = true;
    }

    /** Waits for the result, and throws what the work threw. An interrupt cancels the job. */
    public T await() throws IOException {
        try {
            return result.get();
        } catch (InterruptedException interrupted) {
            cancel();
            Thread.currentThread().interrupt();
            throw new CancelledException();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof IOException expected) {
                throw expected;
            }
            if (failed.getCause() instanceof RuntimeException bug) {
                throw bug;
            }
            throw new IllegalStateException(failed.getCause());
        }
    }

    private void run(Work<T> work) {
        try {
            Progress progress = new Reporter();
            progress.checkCancelled();
            result.complete(work.run(progress));
        } catch (IOException | RuntimeException | Error failure) {
            result.completeExceptionally(failure);
        }
    }

    private void publish(State next) {
        state = next;
        listeners.forEach(listener -> listener.accept(next));
    }

    private final class Reporter implements Progress {
        private final long startNanos = System.nanoTime();

        @Override
        public void update(double fraction) {
            double done = Math.max(0, Math.min(1, fraction));
            Optional<Duration> left = done < LEAST_FRACTION_FOR_ESTIMATE
                    ? Optional.empty()
                    : Optional.of(Duration.ofNanos((long) ((System.nanoTime() - startNanos) * (1 - done) / done)));
            publish(new State(done, state.step(), left));
        }

        @Override
        public void step(String description) {
            publish(new State(state.fraction(), description, state.timeLeft()));
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    }
}
