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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/**
 * A roll that is being filled, and when its items are developed. A picture's colour depends on the first pictures of its
 * roll, so developing starts once those have all arrived, and then catches up with the link.
 */
final class GrowingRoll {
    /** Pictures that are developed and thrown away, so that the JIT compiler works while the link is the bottleneck. */
    private static final int REHEARSALS = 6;

    private final RollFiller filler;
    private final DownloadTotals totals;
    private final Roll asOpened;
    private final Map<Integer, CompletableFuture<Boolean>> developing = new LinkedHashMap<>();
    private CompletableFuture<Void> preparing = CompletableFuture.completedFuture(null);
    private int rehearsals;

    GrowingRoll(RollFiller filler, DownloadTotals totals) {
        this.filler = filler;
        this.totals = totals;
        this.asOpened = filler.roll();
        filler.setTransferring(true);
    }

    boolean hasRoomFor(int number) {
        return filler.roll().files().hasRoomFor(number);
    }

    List<RollEntry> add(List<RollFiller.Arrival> arrivals) throws IOException {
        List<RollEntry> added = filler.add(arrivals);
        int newest = added.get(added.size() - 1).number();
        if (colourSamples(filler.roll()).size() == SensorEvidence.MOST_FRAMES) {
            // A clip is not whole until something else follows it.
            developNew(item -> item.kind() != ItemKind.CLIP
                    || item.number() + item.entries().size() <= newest);
        } else if (preparing.isDone()) {
            preparing = CompletableFuture.runAsync(this::prepare, work -> Threads.start("learning", work));
        }
        return added;
    }

    /** A roll is marked as finished only if nothing is missing, so that the next download carries on in it otherwise. */
    void close(boolean reachedTheEnd, boolean nothingMissing, Progress progress) throws IOException {
        try (filler) {
            filler.setTransferring(false);
            developNew(item -> reachedTheEnd || item.kind() != ItemKind.CLIP);
            developedTooSoon().forEach(this::develop);
            // What has arrived is developed even after a cancel.
            filler.await(List.copyOf(developing.values()), progress.uncancellable());
            preparing.join();
            boolean allDeveloped = true;
            for (Map.Entry<Integer, CompletableFuture<Boolean>> item : developing.entrySet()) {
                Throwable failure =
                        item.getValue().handle((written, thrown) -> thrown).join();
                if (failure != null) {
                    allDeveloped = false;
                    totals.failure("Entry " + item.getKey() + " is saved raw, but could not be developed. "
                            + Failures.describe(failure));
                }
            }
            totals.wroteTo(nothingMissing && allDeveloped ? filler.finish(Progress.NONE) : filler.roll());
        }
    }

    /** Those that have come or grown, and those that an earlier download left with no file. */
    private void developNew(Predicate<Item> whole) {
        Roll roll = filler.roll();
        for (Item item : roll.items()) {
            if (item.kind().isDeveloped() && !developing.containsKey(item.number()) && whole.test(item)) {
                Optional<Item> old = asOpened.item(item.number())
                        .filter(was -> was.entries().size() == item.entries().size());
                if (old.isEmpty()
                        || (roll.files().developedFile(old.get()).isEmpty()
                                && roll.files().hasOriginal(item))) {
                    develop(item);
                }
            }
        }
    }

    private void develop(Item item) {
        developing.computeIfAbsent(item.number(), number -> filler.develop(item));
    }

    /** What was developed before the rest of the roll's first pictures had arrived. */
    private List<Item> developedTooSoon() {
        Roll roll = filler.roll();
        if (colourSamples(roll).equals(colourSamples(asOpened))) {
            return List.of();
        }
        return roll.items().stream()
                .filter(item -> isRaw(item) && asOpened.item(item.number()).isPresent())
                .filter(item -> roll.files().developedFile(item).isPresent()
                        && !roll.files().hasRetouch(item))
                .toList();
    }

    /** The numbers of the items that a roll's colour is learnt from. */
    private static List<Integer> colourSamples(Roll roll) {
        return roll.everyItem().stream()
                .filter(GrowingRoll::isRaw)
                .limit(SensorEvidence.MOST_FRAMES)
                .map(Item::number)
                .toList();
    }

    private static boolean isRaw(Item item) {
        return item.kind() == ItemKind.PICTURE || item.kind() == ItemKind.CLIP;
    }

    /** Learns from what has arrived and, if no more has come meanwhile, rehearses on the newest picture. */
    private void prepare() {
        try {
            Roll roll = filler.roll();
            RollDeveloper developer = filler.editor().developer();
            Optional<Item> newest =
                    roll.items().stream().filter(GrowingRoll::isRaw).reduce((first, last) -> last);
            if (newest.isPresent()
                    && roll.items().size() == filler.roll().items().size()
                    && rehearsals++ < REHEARSALS) {
                developer.picture(roll, newest.get(), RollDeveloper.settings(newest.get()));
            }
        } catch (IOException | RuntimeException failure) {
            // Developing meets the same failure, and reports it.
        }
    }
}
