package dev.dualcam.service.download;

import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.RollEntry;
import dev.dualcam.service.roll.RollFiller;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** A roll that is being filled, and the thread that develops its items as they become whole. */
final class OpenRoll {
    private final RollFiller filler;
    private final DownloadTotals totals;
    private final Worker developing = new Worker("developing");
    private final Set<Integer> queued = new HashSet<>();
    private final AtomicBoolean allDeveloped = new AtomicBoolean(true);

    OpenRoll(RollFiller filler, DownloadTotals totals) {
        this.filler = filler;
        this.totals = totals;
    }

    boolean hasRoomFor(int number) {
        return filler.hasRoomFor(number);
    }

    RollEntry add(int number, RollEntry.Source source, byte[] bytes) throws IOException {
        RollEntry entry = filler.add(number, source, bytes);
        // A clip is not whole until something else follows it.
        queueLacking(item -> item.kind() != ItemKind.CLIP
                || item.entries().get(item.entries().size() - 1).number() < number);
        return entry;
    }

    /** A roll is marked as finished only if nothing is missing, so that the next download carries on in it otherwise. */
    void close(boolean reachedTheEnd, boolean nothingMissing) throws IOException {
        try (filler) {
            try {
                queueLacking(item -> reachedTheEnd || item.kind() != ItemKind.CLIP);
            } finally {
                developing.drain();
            }
            totals.wroteTo(nothingMissing && allDeveloped.get() ? filler.finish(Progress.NONE) : filler.roll());
        }
    }

    private void queueLacking(Predicate<Item> isWhole) throws IOException {
        for (Item item : filler.undeveloped()) {
            if (isWhole.test(item) && queued.add(item.number())) {
                developing.submit(() -> develop(item), Integer.MAX_VALUE);
            }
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
}
