package dev.dualcam.service.roll;

import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.common.SerialExecutor;
import dev.dualcam.library.Item;
import dev.dualcam.library.LibraryInUseException;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.library.Roll;
import dev.dualcam.service.Job;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Carries each edit out: its write in the order of asking, and then the files that it concerns. One that fails is tried
 * again a few times, and on quitting. Thread-safe.
 */
final class Saves {
    private static final Duration FIRST_RETRY = Duration.ofSeconds(2);
    /** The pause doubles each time, so these last two minutes. */
    private static final int MOST_RETRIES = 6;

    /** {@code concerns} picks the items whose files are then looked at. */
    record Save(RollStore store, Roll roll, Predicate<Item> concerns, Renderer.Reason reason) {}

    private final Executor threads;
    private final Function<Duration, Executor> delayed;
    private final Renderer renderer;
    private final SerialExecutor writes;
    private final Queue<Save> unfinished = new ConcurrentLinkedQueue<>();
    private volatile boolean closed;

    Saves(Executor threads, Function<Duration, Executor> delayed, Renderer renderer) {
        this.threads = threads;
        this.delayed = delayed;
        this.renderer = renderer;
        writes = new SerialExecutor(threads);
    }

    /** Writes the changes that wait for the roll, and then takes the step, which is not tried again if it fails. */
    Job<Roll> start(Save save, Optional<RollStore.Step<?>> step) {
        // Upkeep is worked out again at the next start, so quitting neither waits for it nor reports it.
        if (save.reason() != Renderer.Reason.UPKEEP) {
            unfinished.add(save);
        }
        return attempt(save, step, 0);
    }

    /** Runs work after the writes that were asked for before, on this thread if no other has taken it. */
    <T> T inTurn(Job.Work<T> work) throws IOException {
        Job<T> job = Job.start(writes, work);
        writes.runWaiting();
        return job.await();
    }

    /** Finishes every edit. Throws if some cannot be written, and keeps them. */
    void flush() throws IOException {
        Set<String> unsaved = new LinkedHashSet<>();
        for (Save save : unfinished) {
            // Taken first, so that quitting does not wait for another Dualcam.
            try (LibraryLock unused = save.store().library.lock()) {
                render(save, inTurn(progress -> write(save, Optional.empty())), Renderer.Reason.EDITED, Progress.NONE);
            } catch (IOException failure) {
                if (isWorthAnotherTry(save, failure)) {
                    unsaved.add("Changes to " + save.roll().title() + " are not saved. " + Failures.describe(failure));
                }
            }
        }
        if (!unsaved.isEmpty()) {
            throw new IOException(String.join(" ", unsaved));
        }
    }

    void close() throws IOException {
        closed = true;
        flush();
    }

    private Job<Roll> attempt(Save save, Optional<RollStore.Step<?>> step, int retries) {
        Job<Roll> written = Job.start(writes, progress -> write(save, step));
        // Another try makes only what is still out of date.
        Renderer.Reason reason =
                retries > 0 && save.reason() == Renderer.Reason.FORCED ? Renderer.Reason.EDITED : save.reason();
        Executor afterWriting = work -> {
            CompletableFuture<Roll> unused = written.result().whenComplete((roll, failure) -> threads.execute(work));
        };
        Job<Roll> job = Job.start(afterWriting, progress -> render(save, written.await(), reason, progress));
        CompletableFuture<Roll> unused = job.result().whenComplete((roll, failure) -> {
            if (failure == null || !isWorthAnotherTry(save, failure)) {
                unfinished.remove(save);
            } else if (retries < MOST_RETRIES) {
                delayed.apply(FIRST_RETRY.multipliedBy(1L << retries)).execute(() -> {
                    if (!closed) {
                        attempt(save, Optional.empty(), retries + 1);
                    }
                });
            }
        });
        return job;
    }

    private static Roll write(Save save, Optional<RollStore.Step<?>> step) throws IOException {
        RollStore store = save.store();
        return store.write(save.roll(), writer -> {
            store.commit(writer, UnaryOperator.identity());
            store.tidy(writer);
            if (step.isPresent()) {
                step.get().run(writer);
            }
            return writer.roll();
        });
    }

    private Roll render(Save save, Roll written, Renderer.Reason reason, Progress progress) throws IOException {
        // A roll that is being filled has not learnt its colour yet, so only what the user has edited is made.
        boolean filling = save.store().fillingWith(written).isPresent();
        List<Item> items = written.items().stream()
                .filter(save.concerns())
                .filter(item -> !filling
                        || !item.first().developed().isEmpty()
                        || !item.first().files().madeFrom().isEmpty())
                .toList();
        try {
            renderer.render(save.store(), written, items, reason, progress);
        } finally {
            if (save.store().hasQueued(written)) {
                save.store().commit(written);
            }
        }
        return save.store().index.latest(written);
    }

    /** Trying again cannot mend a missing original, or a refusal. */
    private static boolean isWorthAnotherTry(Save save, Throwable failure) {
        return save.store().hasQueued(save.roll())
                || failure instanceof FileSystemException
                || failure.getCause() instanceof FileSystemException
                || failure instanceof LibraryInUseException;
    }
}
