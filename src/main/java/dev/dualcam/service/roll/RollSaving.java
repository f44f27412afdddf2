package dev.dualcam.service.roll;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Quantities;
import dev.dualcam.library.Roll;
import dev.dualcam.service.Job;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Brings one roll's manifest and files up to date, a job at a time, and tries again later whatever is left. */
final class RollSaving {
    private static final Duration FIRST_RETRY = Duration.ofSeconds(2);
    private static final Duration SLOWEST_RETRY = Duration.ofMinutes(1);

    /** Something to do between writing the waiting changes and making the files that are then owed. */
    @FunctionalInterface
    interface Action {
        Action NONE = progress -> {};

        void run(Progress progress) throws IOException;
    }

    @FunctionalInterface
    private interface ItemWork {
        void run(int number, Progress progress) throws IOException;
    }

    private final RollEditors editors;
    private final ManifestQueue manifest;
    private final OwedWork owed;
    private final RollFiles files;
    private final Turns turns;
    private final AtomicBoolean retryAsked = new AtomicBoolean();
    private volatile Duration retryDelay = FIRST_RETRY;

    RollSaving(RollEditors editors, ManifestQueue manifest, OwedWork owed, RollFiles files) {
        this.editors = editors;
        this.manifest = manifest;
        this.owed = owed;
        this.files = files;
        this.turns = new Turns(editors.threads());
    }

    /** A job that is cancelled before its turn leaves its change waiting, for the retry. */
    Job<Roll> start(Action action) {
        Job<Roll> job = Job.start(turns, progress -> save(action, this::settleReportingOnce, progress));
        var unused = job.result().whenComplete((roll, failure) -> retryIfBehind());
        return job;
    }

    /** Does work in its turn and waits for it, on this thread if no other has taken it. */
    <T> T runNow(Job.Work<T> work) throws IOException {
        Job<T> job = Job.start(turns, work);
        turns.runWaiting();
        return job.await();
    }

    void flush() throws IOException {
        turns.runWaiting();
        try {
            if (isBehind()) {
                runNow(progress -> save(Action.NONE, files::settle, progress));
            }
        } catch (IOException failure) {
            if (isBehind()) {
                throw failure;
            }
        }
    }

    /** Makes the developed files of these items. */
    void develop(List<Integer> numbers, Progress progress) throws IOException {
        forEach(numbers, files::develop, progress);
    }

    /** An item that fails holds up no other, and is reported at the end. */
    private static void forEach(List<Integer> numbers, ItemWork work, Progress progress) throws IOException {
        List<IOException> failures = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i++) {
            progress.checkCancelled();
            progress.step("Developing " + (i + 1) + " of " + numbers.size());
            try {
                work.run(numbers.get(i), progress.part((double) i / numbers.size(), (i + 1.0) / numbers.size()));
            } catch (CancelledException | RollGoneException endsThemAll) {
                throw endsThemAll;
            } catch (IOException failure) {
                failures.add(failure);
            }
        }
        if (failures.size() > 1) {
            throw new IOException(
                    Quantities.count(failures.size(), "file") + " could not be made. "
                            + Failures.describe(failures.get(0)),
                    failures.get(0));
        } else if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }

    /** A file that still cannot be written is no failure of a later change to something else. */
    private void settleReportingOnce(int number, Progress progress) throws IOException {
        boolean reported = owed.hasFailed(number);
        try {
            files.settle(number, progress);
        } catch (IOException failure) {
            if (!reported) {
                throw failure;
            }
        }
    }

    private void retryIfBehind() {
        Duration delay = retryDelay;
        if (!isBehind()) {
            retryDelay = FIRST_RETRY;
        } else if (!retryAsked.getAndSet(true)) {
            editors.later(delay, () -> {
                retryAsked.set(false);
                if (isBehind()) {
                    retryDelay =
                            delay.multipliedBy(2).compareTo(SLOWEST_RETRY) < 0 ? delay.multipliedBy(2) : SLOWEST_RETRY;
                    start(Action.NONE);
                }
            });
        }
    }

    private boolean isBehind() {
        return !manifest.isEmpty() || !owed.isEmpty();
    }

    private Roll save(Action action, ItemWork settle, Progress progress) throws IOException {
        boolean hadWork = isBehind() || !action.equals(Action.NONE);
        manifest.commit();
        try {
            action.run(progress);
            forEach(owed.numbers(), settle, progress);
        } finally {
            try {
                if (!manifest.isEmpty()) {
                    manifest.commit();
                }
            } finally {
                if (hadWork) {
                    editors.changed(manifest.known());
                }
            }
        }
        return manifest.known();
    }
}
