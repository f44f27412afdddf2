package dev.dualcam.service.roll;

import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.ManifestFile;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.RollWriter;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One roll's manifest, and the changes that wait to be made in it. A change sets values, so making it twice does no harm.
 * It leaves the queue only once it is on the disk. Thread-safe.
 */
final class ManifestQueue {
    @FunctionalInterface
    interface Step<T> {
        T run(RollWriter writer) throws IOException;
    }

    private final Queue<UnaryOperator<Manifest>> waiting = new ConcurrentLinkedQueue<>();
    private final ManifestFile file = new ManifestFile();
    private final OwedWork owed;
    private final Predicate<Roll> hasEditor;
    private volatile Library library;
    private volatile Roll known;

    ManifestQueue(Library library, Roll roll, OwedWork owed, Predicate<Roll> hasEditor) {
        this.hasEditor = hasEditor;
        this.library = library;
        this.known = roll;
        this.owed = owed;
    }

    Library library() {
        return library;
    }

    /** The roll as it was last seen on the disk. */
    Roll known() {
        return known;
    }

    /** Whether both hold one of the same originals, or one has none to go by. */
    static boolean mayBeOneRoll(Roll one, Roll other) {
        List<RollEntry> originals = hashed(one);
        List<RollEntry> others = hashed(other);
        return originals.isEmpty()
                || others.isEmpty()
                || originals.stream().anyMatch(entry -> others.stream().anyMatch(entry::isSameAs));
    }

    /** Whether a roll in another folder is this one, whose own folder has gone, rather than a copy that has an editor. */
    boolean hasMovedTo(Roll other) {
        Manifest mine = known.manifest();
        Manifest theirs = other.manifest();
        int count = mine.entries().size();
        return count > 0
                && mine.date().equals(theirs.date())
                && mine.origin() == theirs.origin()
                && count == theirs.entries().size()
                && IntStream.range(0, count)
                        .allMatch(i ->
                                mine.entries().get(i).isSameAs(theirs.entries().get(i)))
                && !Roll.isRoll(known.folder())
                && !hasEditor.test(other);
    }

    void follow(Library newLibrary, Roll moved) {
        library = newLibrary;
        known = moved;
    }

    void add(UnaryOperator<Manifest> change) {
        waiting.add(change);
    }

    /** For a roll that has been deleted for good. */
    synchronized void dropWaiting() {
        waiting.clear();
        owed.clear();
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    Roll withQueued(Roll roll) {
        return roll.with(apply(List.copyOf(waiting), roll.manifest()));
    }

    /** The roll as it is on the disk, with the waiting changes laid over it. */
    synchronized Roll read() throws IOException {
        return withQueued(locate());
    }

    /** Writes the waiting changes. */
    Roll commit() throws IOException {
        return isEmpty() ? read() : write(writer -> commit(writer, UnaryOperator.identity()));
    }

    /** Writes the waiting changes and one more, which is not kept if that fails. Only for a {@link Step}. */
    Roll commit(RollWriter writer, UnaryOperator<Manifest> last) throws IOException {
        List<UnaryOperator<Manifest>> changes = List.copyOf(waiting);
        Roll before = writer.roll();
        Roll after = writer.update(manifest -> {
            Manifest changed = last.apply(apply(changes, manifest));
            // Noted before the write, which may take effect and still report a failure.
            owed.addDifferences(before.with(manifest), before.with(changed));
            return changed;
        });
        changes.forEach(done -> waiting.remove());
        return after;
    }

    /** Runs a step with the library locked, while nothing else of this editor's touches the manifest. */
    synchronized <T> T write(Step<T> step) throws IOException {
        Roll roll = locate();
        try (RollWriter writer = library.resume(roll, file)) {
            try {
                return step.run(writer);
            } finally {
                known = writer.roll();
            }
        }
    }

    /** The user may have moved or renamed the folder, or put another roll in its place. */
    private Roll locate() throws IOException {
        if (Roll.isRoll(known.folder())) {
            Roll found = file.read(known.folder());
            if (!mayBeOneRoll(known, found)) {
                throw new RollGoneException(known);
            }
            known = found;
        } else {
            List<Roll> moved =
                    library.scan().everyRoll().stream().filter(this::hasMovedTo).toList();
            if (moved.size() != 1) {
                throw new RollGoneException(known);
            }
            known = moved.get(0);
        }
        return known;
    }

    private static Manifest apply(List<UnaryOperator<Manifest>> changes, Manifest manifest) {
        Manifest changed = manifest;
        for (UnaryOperator<Manifest> change : changes) {
            changed = change.apply(changed);
        }
        return changed;
    }

    private static List<RollEntry> hashed(Roll roll) {
        return roll.manifest().entries().stream()
                .filter(entry -> !entry.sha256().isEmpty())
                .toList();
    }
}
