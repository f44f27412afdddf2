package dev.dualcam.service.download;

import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Threads;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollFiller;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A roll that is being filled, and the threads that develop its items. A picture's colour depends on the first pictures
 * of its roll, so developing starts once those have all arrived, and then catches up with the link.
 */
final class GrowingRoll {

    /** Each holds the planes of one picture, and a download must fit in a small heap. */
    private static final int MOST_THREADS = 4;

    /** Pictures that are developed and thrown away, so that the JIT compiler works while the link is the bottleneck. */
    private static final int REHEARSALS = 6;

    private final RollFiller filler;
    private final DownloadTotals totals;
    private final Roll asOpened;
    private final ThreadPoolExecutor threads = new ThreadPoolExecutor(
            1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Threads.daemons("developing"));
    private final Set<Integer> queued = new HashSet<>();
    private final List<CompletableFuture<Void>> preparing = new ArrayList<>();
    private final List<CompletableFuture<Void>> developing = new ArrayList<>();
    private final AtomicInteger rehearsals = new AtomicInteger();
    private final AtomicBoolean allDeveloped = new AtomicBoolean(true);

    GrowingRoll(RollFiller filler, DownloadTotals totals) {
        this.filler = filler;
        this.totals = totals;
        this.asOpened = filler.roll();
    }

    boolean hasRoomFor(int number) {
        return filler.hasRoomFor(number);
    }

    List<RollEntry> add(List<RollFiller.Arrival> arrivals) throws IOException {
        List<RollEntry> added = filler.add(arrivals);
        int newest = added.get(added.size() - 1).number();
        if (teachers(filler.roll()).size() < SensorEvidence.MOST_FRAMES) {
            preparing.add(CompletableFuture.runAsync(this::prepare, threads));
        } else {
            // A clip is not whole until something else follows it.
            filler.undeveloped().stream()
                    .filter(item -> item.kind() != ItemKind.CLIP
                            || item.entries().get(item.entries().size() - 1).number() < newest)
                    .forEach(this::queue);
        }
        return added;
    }

    /**
     * Develops the rest, on every core now that the link is idle. A roll is marked as finished only if nothing is
     * missing, so that the next download carries on in it otherwise.
     */
    void close(boolean reachedTheEnd, boolean nothingMissing, Progress progress) throws IOException {
        try (filler) {
            try {
                int cores = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
                threads.setMaximumPoolSize(cores);
                threads.setCorePoolSize(cores);
                filler.undeveloped().stream()
                        .filter(item -> reachedTheEnd || item.kind() != ItemKind.CLIP)
                        .forEach(this::queue);
                developedTooSoon().forEach(this::queue);
            } finally {
                awaitDeveloping(progress);
            }
            totals.wroteTo(nothingMissing && allDeveloped.get() ? filler.finish(Progress.NONE) : filler.roll());
        }
    }

    /** What an earlier download developed before the rest of the roll's first pictures had arrived. */
    private List<Item> developedTooSoon() {
        Roll roll = filler.roll();
        if (teachers(roll).equals(teachers(asOpened))) {
            return List.of();
        }
        return roll.items().stream()
                .filter(item -> isRaw(item) && asOpened.item(item.number()).isPresent())
                .filter(item -> roll.developedFile(item).isPresent() && !roll.hasRetouch(item))
                .toList();
    }

    /** The numbers of the items that a roll's colour is learnt from. */
    private static List<Integer> teachers(Roll roll) {
        return roll.everyItem().stream()
                .filter(GrowingRoll::isRaw)
                .limit(SensorEvidence.MOST_FRAMES)
                .map(Item::number)
                .toList();
    }

    private static boolean isRaw(Item item) {
        return item.kind() == ItemKind.PICTURE || item.kind() == ItemKind.CLIP;
    }

    /** Learns from what has arrived and, if there is time to spare, rehearses on the newest picture. */
    private void prepare() {
        try {
            RollDeveloper developer = filler.editor().developer();
            Roll roll = filler.roll();
            Optional<Item> newest =
                    roll.items().stream().filter(GrowingRoll::isRaw).reduce((first, last) -> last);
            if (newest.isPresent() && threads.getQueue().isEmpty() && rehearsals.incrementAndGet() <= REHEARSALS) {
                developer.picture(roll, newest.get(), RollDeveloper.settings(newest.get()));
            }
        } catch (IOException | RuntimeException failure) {
            // Developing meets the same failure, and reports it.
        }
    }

    private void queue(Item item) {
        if (queued.add(item.number())) {
            developing.add(CompletableFuture.runAsync(() -> develop(item), threads));
        }
    }

    private void develop(Item item) {
        try {
            filler.develop(item, Progress.NONE);
        } catch (IOException | RuntimeException failure) {
            allDeveloped.set(false);
            totals.failure("Entry " + item.number() + " is saved raw, but could not be developed. "
                    + Failures.describe(failure));
        }
    }

    /** Even an interrupt must wait: the caller is about to give up the library's lock. */
    private void awaitDeveloping(Progress progress) {
        threads.shutdown();
        List<CompletableFuture<Void>> left =
                developing.stream().filter(item -> !item.isDone()).toList();
        for (int done = 0; done < left.size(); done++) {
            progress.step("Developing " + (developing.size() - left.size() + done + 1) + " of " + developing.size());
            left.get(done).exceptionally(failure -> null).join();
            progress.update((done + 1.0) / left.size());
        }
        // Only an error, such as running out of memory, gets past these tasks.
        preparing.forEach(CompletableFuture::join);
        developing.forEach(CompletableFuture::join);
    }
}
