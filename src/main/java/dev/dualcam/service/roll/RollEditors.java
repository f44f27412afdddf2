package dev.dualcam.service.roll;

import dev.dualcam.common.Failures;
import dev.dualcam.common.Threads;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryIndex;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.OtherFiles;
import dev.dualcam.library.Repairs;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/** The way to change rolls: a store for each library, and one renderer. A front has one, and closes it on quitting. */
public final class RollEditors implements AutoCloseable {
    private static final int MOST_PROBLEMS_TOLD = 3;

    private final Map<Path, RollStore> stores = new ConcurrentHashMap<>();
    private final Renderer renderer;
    private final Saves saves;

    /** Works on threads of its own, which end when they are idle. */
    public RollEditors() {
        this(new ThreadPoolExecutor(
                0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Threads.daemons("roll editor")));
    }

    public RollEditors(Executor threads) {
        this(
                threads,
                delay -> CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, Runnable::run));
    }

    /** {@code delayed} gives an executor that waits for so long before it runs a task. */
    RollEditors(Executor threads, Function<Duration, Executor> delayed) {
        renderer = new Renderer(threads);
        saves = new Saves(threads, delayed, renderer);
    }

    /** An editor of a roll, even of one that has been renamed or moved since it was read. It does not touch the disk. */
    public RollEditor of(Library library, Roll roll) {
        return new RollEditor(store(library), renderer, saves, roll);
    }

    public LibraryIndex index(Library library) {
        return store(library).index;
    }

    /** What the index has seen, with the changes that are still waiting. */
    public Library.Contents contents(Library library) {
        return store(library).contents();
    }

    /** From here on, edits wait while another process writes to the library, and the listener hears of it each second. */
    public void waitForOthers(Library library, Runnable onWaiting) {
        store(library).waitForOthers(onWaiting);
    }

    /** The files of these items are made before any others. */
    public void setOnScreen(Collection<Item> items) {
        renderer.setOnScreen(items);
    }

    /** Starts a roll, with the name and the kind of developed files that {@code output} asks for. */
    public RollFiller newRoll(Library library, Manifest.Origin origin, RollCamera camera, RollOutput output)
            throws IOException {
        // In one step, or the empty roll could be tidied away.
        try (LibraryLock lock = store(library).lock()) {
            return lock.exclusively(() -> of(library, library.newRoll(origin, camera, output.rollName()))
                    .fill(output));
        }
    }

    /** Writes a new roll.json for a roll whose own cannot be read. */
    public Roll rebuild(Library library, Path rollFolder) throws IOException {
        try (LibraryLock lock = library.lock()) {
            Roll roll = lock.exclusively(() -> Repairs.rebuild(rollFolder, library.disk()));
            index(library).written(roll, roll);
            return roll;
        }
    }

    /**
     * Clears up after a crash, rebuilds damaged rolls, and tells {@code notices} of them, of unusable fields and of sync conflicts. Returns
     * every roll from the disk, those in Recently deleted too. Hold the library's lock.
     */
    public List<Roll> repair(Library library, Consumer<String> notices) throws IOException {
        RollStore store = store(library);
        Library.Contents contents = Repairs.survey(library, notices);
        List<Roll> rolls = new ArrayList<>();
        for (Roll roll : contents.everyRoll()) {
            roll.problems().stream().limit(MOST_PROBLEMS_TOLD).forEach(notices);
            OtherFiles.conflictCopiesIn(roll).stream()
                    .limit(roll.isDeleted() ? 0 : 1)
                    .forEach(
                            copy -> notices.accept(
                                    copy
                                            + " is a sync program's copy, and may hold captions and edits. The window's Library offers to merge it."));
            Roll mended = roll.manifest().finished()
                    ? roll
                    : mend(roll.folder(), () -> store.write(roll, store::tidy), notices)
                            .orElse(roll);
            if (Files.exists(mended.folder())) {
                rolls.add(mended);
            }
        }
        for (Library.Unreadable damaged : contents.unreadable()) {
            Optional<Roll> rebuilt = damaged.rebuildable()
                    ? mend(damaged.folder(), () -> rebuild(library, damaged.folder()), notices)
                    : Optional.empty();
            rebuilt.ifPresent(rolls::add);
            notices.accept(damaged.reason() + (rebuilt.isPresent() ? " The roll was rebuilt from its raw files." : ""));
        }
        return rolls;
    }

    /** Waits for every change, and tries again those that failed. Throws if some are still unsaved, and keeps them. */
    public void flush() throws IOException {
        saves.flush();
    }

    /** Flushes, and stops trying again by itself. */
    @Override
    public void close() throws IOException {
        saves.close();
    }

    /** An old roll that cannot be mended, such as one copied from a CD, must not keep new pictures from being saved. */
    private static Optional<Roll> mend(Path rollFolder, LibraryLock.Step<Roll> repair, Consumer<String> notices) {
        try {
            return Optional.of(repair.run());
        } catch (IOException failure) {
            notices.accept("Could not repair " + rollFolder.getFileName() + ". " + Failures.describe(failure));
            return Optional.empty();
        }
    }

    RollStore store(Library library) {
        return stores.computeIfAbsent(library.folder().toAbsolutePath().normalize(), folder -> new RollStore(library));
    }
}
