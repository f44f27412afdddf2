package dev.dualcam.service.roll;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Quantities;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * Brings developed files up to date with their manifests, for every roll, on a bounded number of threads. What is on
 * screen goes first, and upkeep that nobody waits for last. While a camera is being read, it leaves cores free for that.
 * Thread-safe.
 */
final class Renderer {
    /** Each holds the planes of one picture, and a download must fit in a small heap. */
    private static final int MOST_THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    private static final int REMEMBERED_ROLLS = 4;

    /** Why an item is looked at, from the most urgent to the least. */
    enum Reason {
        /** Its file is made again if it is out of date. */
        EDITED,
        /** Its file is made again in any case. */
        FORCED,
        /** As for an edit. */
        UPKEEP
    }

    private record Task(RollStore store, Roll roll, Item item, Reason reason, CompletableFuture<Boolean> done) {
        String original() {
            return item.first().sha256();
        }
    }

    private record Sensor(Path folder, String firstOriginal, SensorProfile profile) {}

    private final Executor threads;
    private final List<Task> waiting = new ArrayList<>();
    private final List<Task> running = new ArrayList<>();
    private final Map<Sensor, RollDeveloper> developers = new LinkedHashMap<>(REMEMBERED_ROLLS, 1, true);
    private Set<String> onScreen = Set.of();
    private int transfers;

    Renderer(Executor threads) {
        this.threads = threads;
    }

    /** One that knows all that the roll's frames reveal. Learning that takes a moment, so the last few are kept. */
    RollDeveloper developer(Roll roll) {
        String first = roll.everyItem().isEmpty()
                ? ""
                : roll.everyItem().get(0).first().sha256();
        Sensor sensor = new Sensor(roll.key(), first, roll.files().profile());
        RollDeveloper developer;
        synchronized (developers) {
            developer = developers.computeIfAbsent(sensor, any -> new RollDeveloper(sensor.profile()));
            if (developers.size() > REMEMBERED_ROLLS) {
                developers.remove(developers.keySet().iterator().next());
            }
        }
        developer.learn(roll);
        return developer;
    }

    synchronized void setOnScreen(Collection<Item> items) {
        onScreen = items.stream().map(item -> item.first().sha256()).collect(Collectors.toSet());
    }

    /** Counts a transfer from a camera as begun, or as ended. */
    void countTransfers(int change) {
        synchronized (this) {
            transfers += change;
        }
        askForThreads();
    }

    CompletableFuture<Boolean> submit(RollStore store, Roll roll, Item item, Reason reason) {
        Task task = new Task(store, roll, item, reason, new CompletableFuture<>());
        synchronized (this) {
            waiting.add(task);
        }
        askForThreads();
        return task.done();
    }

    /** Makes these items' files, and waits for that. An item that fails holds up no other, and is reported at the end. */
    void render(RollStore store, Roll roll, List<Item> items, Reason reason, Progress progress) throws IOException {
        List<CompletableFuture<Boolean>> results =
                items.stream().map(item -> submit(store, roll, item, reason)).toList();
        await(results, progress);
        List<Throwable> failures = results.stream()
                .map(result -> result.handle((written, failure) -> failure).join())
                .filter(Objects::nonNull)
                .toList();
        if (failures.size() == 1 && failures.get(0) instanceof IOException only) {
            throw only;
        } else if (!failures.isEmpty()) {
            throw new IOException(
                    Quantities.count(failures.size(), "file") + " could not be made. "
                            + Failures.describe(failures.get(0)),
                    failures.get(0));
        }
    }

    /**
     * Waits for these, and helps if a core is free. A cancel drops those that have not begun, and waits for the others,
     * as the caller may be about to give up the library's lock.
     */
    void await(List<CompletableFuture<Boolean>> results, Progress progress) throws CancelledException {
        for (int done = 0; done < results.size(); done++) {
            progress.step("Developing " + (done + 1) + " of " + results.size());
            while (!results.get(done).isDone()) {
                if (progress.isCancelled()) {
                    drop(results);
                }
                if (runOne()) {
                    askForThreads();
                } else {
                    results.get(done)
                            .handle((made, failure) -> true)
                            .completeOnTimeout(false, 50, TimeUnit.MILLISECONDS)
                            .join();
                }
            }
            progress.update((done + 1.0) / results.size());
        }
        progress.checkCancelled();
    }

    private synchronized void drop(List<CompletableFuture<Boolean>> results) {

        waiting.removeIf(task -> results.stream().anyMatch(result -> result == task.done())
                && task.done().completeExceptionally(new CancelledException()));
    }

    private void askForThreads() {
        int wanted;
        synchronized (this) {
            wanted = Math.min(waiting.size(), limit() - running.size());
        }
        for (int thread = 0; thread < wanted; thread++) {
            threads.execute(() -> {
                while (runOne()) {
                    // Until nothing waits, or enough others are at work.
                }
            });
        }
    }

    private int limit() {
        return transfers > 0 ? Math.max(1, MOST_THREADS / 2) : MOST_THREADS;
    }

    private boolean runOne() {
        Optional<Task> next = take();
        next.ifPresent(task -> {
            try {
                boolean forced = task.reason() == Reason.FORCED;
                boolean written =
                        new DevelopedFile(task.store(), this::developer).update(task.roll(), task.item(), forced);
                end(task).complete(written);
            } catch (IOException | RuntimeException | Error failure) {
                end(task).completeExceptionally(failure);
            }
        });
        return next.isPresent();
    }

    private synchronized CompletableFuture<Boolean> end(Task task) {
        running.remove(task);
        return task.done();
    }

    /** An item that is being made waits for that, after which it is usually up to date. */
    private synchronized Optional<Task> take() {
        Optional<Task> next = waiting.stream()
                .filter(task -> running.size() < limit() && (transfers == 0 || task.reason() != Reason.UPKEEP))
                .filter(task ->
                        running.stream().noneMatch(other -> other.original().equals(task.original())))
                .min(Comparator.comparing((Task task) -> !onScreen.contains(task.original()))
                        .thenComparing(Task::reason));
        next.ifPresent(task -> {
            waiting.remove(task);
            running.add(task);
        });
        return next;
    }
}
