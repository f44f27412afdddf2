package dev.dualcam.service.download;

import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.RollWriter;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** A roll that is being filled, and the thread that develops its items as they become whole. */
final class OpenRoll {
    private final RollWriter writer;
    private final RollOutput output;
    private final DownloadTotals totals;
    private final RollDeveloper developer = new RollDeveloper();
    private final Worker developing = new Worker("developing");
    private final Set<Integer> queued = new HashSet<>();
    private final Set<Integer> added = new HashSet<>();
    private final Map<Item, Path> made = new ConcurrentHashMap<>();
    private final AtomicBoolean allDeveloped = new AtomicBoolean(true);

    OpenRoll(RollWriter writer, RollOutput output, DownloadTotals totals) {
        this.writer = writer;
        this.output = output;
        this.totals = totals;
    }

    boolean hasRoomFor(int number) {
        return writer.hasRoomFor(number);
    }

    RollEntry add(int number, RollEntry.Source source, byte[] bytes) throws IOException {
        RollEntry entry = writer.add(number, source, bytes);
        added.add(number);
        // A clip is not whole until something else follows it.
        queueLacking(item -> item.kind() != ItemKind.CLIP
                || item.entries().get(item.entries().size() - 1).number() < number);
        return entry;
    }

    /** A roll is marked as finished only if nothing is missing, so that the next download carries on in it otherwise. */
    void close(boolean reachedTheEnd, boolean nothingMissing) throws IOException {
        try (RollWriter closing = writer) {
            try {
                queueLacking(item -> reachedTheEnd || item.kind() != ItemKind.CLIP);
            } finally {
                developing.drain();
            }
            Roll roll = closing.update(manifest -> RollDeveloper.record(manifest, made, output));
            totals.wroteTo(nothingMissing && allDeveloped.get() ? closing.finish() : roll);
        }
    }

    private void queueLacking(Predicate<Item> isWhole) throws IOException {
        Roll roll = writer.roll();
        for (Item item : roll.items()) {
            if (isWhole.test(item) && queued.add(item.number())) {
                boolean grown = item.entries().stream().anyMatch(entry -> added.contains(entry.number()));
                if (grown || roll.developedFile(item).isEmpty()) {
                    developing.submit(() -> develop(roll, item), Integer.MAX_VALUE);
                }
            }
        }
    }

    private void develop(Roll roll, Item item) {
        try {
            developer.learn(roll, item);
            developer.develop(roll, item, output, roll.folder(), Progress.NONE).ifPresent(file -> made.put(item, file));
        } catch (IOException | RuntimeException failure) {
            allDeveloped.set(false);
            totals.failure("Entry " + item.number() + " is saved raw, but could not be developed. "
                    + Failures.describe(failure));
        }
    }
}
