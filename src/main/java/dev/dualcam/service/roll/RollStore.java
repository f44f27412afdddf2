package dev.dualcam.service.roll;

import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryInUseException;
import dev.dualcam.library.LibraryIndex;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.ManifestFile;
import dev.dualcam.library.Repairs;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;

/**
 * Writes the manifests of one library, and tells its index. A change sets values, so making it twice does no harm, and it
 * waits here until it is on the disk. Thread-safe.
 */
final class RollStore {
    @FunctionalInterface
    interface Step<T> {
        T run(RollWriter writer) throws IOException;
    }

    /** Two that look alike are still two. */
    private static final class Change {
        final Roll roll;
        final UnaryOperator<Manifest> operator;

        Change(Roll roll, UnaryOperator<Manifest> operator) {
            this.roll = roll;
            this.operator = operator;
        }
    }

    final Library library;
    final LibraryIndex index;
    private final Queue<Change> waiting = new ConcurrentLinkedQueue<>();
    private final ManifestFile file = new ManifestFile();
    private final Map<Path, RollOutput> filling = new ConcurrentHashMap<>();
    private volatile Optional<Runnable> onWaiting = Optional.empty();

    RollStore(Library library) {
        this.library = library;
        index = new LibraryIndex(library.folder());
    }

    /** From here on, a write waits for as long as another process has the library, and tells the listener that it does. */
    void waitForOthers(Runnable listener) {
        onWaiting = Optional.of(listener);
    }

    void queue(Roll roll, UnaryOperator<Manifest> change) {
        index.remember(roll);
        waiting.add(new Change(roll, change));
    }

    int queuedFor(Roll roll) {
        return waitingFor(roll).size();
    }

    boolean hasQueued(Roll roll) {
        return queuedFor(roll) > 0;
    }

    void dropQueued(Roll roll) {
        waiting.removeAll(waitingFor(roll));
    }

    /** Lays the waiting changes over a roll, without touching the disk. */
    Roll withQueued(Roll roll) {
        return waiting.isEmpty() ? roll : roll.with(apply(waitingFor(roll), roll.manifest()));
    }

    /** The roll as the index has it, with the waiting changes laid over it. */
    Roll latest(Roll known) {
        // Taken first, as a change that is written meanwhile would otherwise be in neither.
        List<Change> due = waitingFor(known);
        Roll roll = index.latest(known);
        return due.isEmpty() ? roll : roll.with(apply(due, roll.manifest()));
    }

    Library.Contents contents() {
        boolean settled = waiting.isEmpty();
        Library.Contents seen = index.contents();
        return settled
                ? seen
                : new Library.Contents(
                        seen.rolls().stream().map(this::latest).toList(), seen.deleted(), seen.unreadable());
    }

    /** The roll as it is on the disk, wherever it has been moved, with the waiting changes laid over it. */
    Roll read(Roll known) throws IOException {
        List<Change> earlier = waitingFor(known);
        Roll roll = locate(known);
        return roll.with(apply(waitingFor(roll), apply(earlier, roll.manifest())));
    }

    /** Writes the waiting changes. */
    Roll commit(Roll known) throws IOException {
        return hasQueued(known) ? write(known, writer -> commit(writer, UnaryOperator.identity())) : read(known);
    }

    /** Writes the waiting changes and one more, which is not kept if that fails. Only for a {@link Step}. */
    Roll commit(RollWriter writer, UnaryOperator<Manifest> last) throws IOException {
        Roll before = writer.roll();
        List<Change> due = waitingFor(before);
        Roll after = writer.update(manifest -> Recipe.noted(before.with(manifest), last.apply(apply(due, manifest))));
        if (!due.isEmpty()) {
            index.written(before, after);
            waiting.removeAll(due);
        }
        return after;
    }

    /** Runs a step on the roll as it now is, while nothing else writes to the library. */
    <T> T write(Roll known, Step<T> step) throws IOException {
        try (LibraryLock lock = lock()) {
            return lock.exclusively(() -> {
                Roll before = locate(known);
                RollWriter writer = new RollWriter(library.disk(), file, before);
                try {
                    return step.run(writer);
                } finally {
                    index.written(before, writer.roll());
                }
            });
        }
    }

    /** Only for a {@link Step}. */
    Roll tidy(RollWriter writer) throws IOException {
        return Repairs.tidy(writer, isFilling(writer.roll()));
    }

    /** Whether anything in this process is adding originals to the roll. Only for a {@link Step}. */
    boolean isFilling(Roll roll) throws IOException {
        try (LibraryLock lock = library.lock()) {
            return lock.isFilling(roll);
        }
    }

    LibraryLock lock() throws IOException {
        while (true) {
            try {
                return library.lock();
            } catch (LibraryInUseException inUse) {
                onWaiting.orElseThrow(() -> inUse).run();
            }
        }
    }

    /** How the new files of a roll are to be named, while it takes new originals. */
    Optional<RollOutput> fillingWith(Roll roll) {
        return Optional.ofNullable(filling.get(roll.key()));
    }

    void setFilling(Roll roll, Optional<RollOutput> output) {
        filling.compute(roll.key(), (folder, before) -> output.orElse(null));
    }

    /** The user may have moved or renamed the folder, or put another roll in its place. */
    private Roll locate(Roll known) throws IOException {
        Optional<Roll> found = readIfSame(known.folder(), known);
        if (found.isEmpty()) {
            index.remember(known);
            found = readIfSame(index.latest(known).folder(), known);
        }
        if (found.isEmpty()) {
            index.look();
            found = readIfSame(index.latest(known).folder(), known);
        }
        Roll roll = found.orElseThrow(() -> new RollGoneException(known));
        index.remember(roll);
        return roll;
    }

    private Optional<Roll> readIfSame(Path folder, Roll known) throws IOException {
        return Roll.isRoll(folder) ? Optional.of(file.read(folder)).filter(known::mayBe) : Optional.empty();
    }

    private List<Change> waitingFor(Roll roll) {
        Roll latest = index.latest(roll);
        return waiting.stream()
                .filter(change -> index.latest(change.roll).key().equals(latest.key()) && change.roll.mayBe(latest))
                .toList();
    }

    private static Manifest apply(List<Change> changes, Manifest manifest) {
        Manifest changed = manifest;
        for (Change change : changes) {
            changed = change.operator.apply(changed);
        }
        return changed;
    }
}
