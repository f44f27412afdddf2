package dev.dualcam.service.watch;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.OwnProgram;
import dev.dualcam.common.Threads;
import dev.dualcam.common.Ticker;
import dev.dualcam.link.LinkException;
import dev.dualcam.service.Job;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.service.finder.FoundCamera;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.watch.WatchLocks.Claim;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Waits for cameras, and has each saved once for each time that it is plugged in. The saving is done by a process of its
 * own, so the one that runs all day stays small, and outlives whatever goes wrong in a download.
 */
public final class Watcher {
    private static final Duration IDLE_POLL = Duration.ofSeconds(2);
    private static final Duration SAVING_POLL = Duration.ofMillis(100);
    private static final Duration CLOSING_LIMIT = Duration.ofSeconds(20);
    /** Java would otherwise fill a heap of many times its needs before it first collects. */
    private static final Duration COLLECTING_INTERVAL = Duration.ofMinutes(1);

    private final AppFolders folders;
    private final CameraFinder finder;
    private final Function<FoundCamera, List<String>> saver;
    private final Consumer<SaveReport> reports;
    private final Set<FoundCamera> done = new HashSet<>();
    /** Those that a window has had, which has probably saved them. */
    private final Set<FoundCamera> deferred = new HashSet<>();

    private String busProblem = "";

    /** {@code saver} gives a command that prints a {@link SaveReport}, and stops early when its input ends. */
    public Watcher(
            AppFolders folders,
            CameraFinder finder,
            Function<FoundCamera, List<String>> saver,
            Consumer<SaveReport> reports) {
        this.folders = folders;
        this.finder = finder;
        this.saver = saver;
        this.reports = reports;
    }

    /** Returns when it is asked to stop, or Dualcam has been removed. */
    public void run(Runnable onReady) throws IOException {
        try (WatchLocks locks = new WatchLocks(folders)) {
            if (!locks.take(Claim.WATCHING)) {
                throw new BadInputException(
                        "Dualcam is already watching for cameras. \"dualcam watch --stop\" ends that.");
            }
            onReady.run();
            for (long collected = Ticker.SYSTEM.nanos();
                    !isToStop(locks);
                    finder.bus().awaitChange(IDLE_POLL)) {
                for (FoundCamera camera : waitingCameras()) {
                    offer(camera, locks);
                }
                if (Ticker.SYSTEM.hasPassed(COLLECTING_INTERVAL, collected)) {
                    collected = Ticker.SYSTEM.nanos();
                    System.gc();
                }
            }
        }
    }

    private List<FoundCamera> waitingCameras() {
        try {
            List<FoundCamera> attached = finder.attached();
            busProblem = "";
            done.retainAll(attached);
            deferred.retainAll(attached);
            return attached.stream()
                    .filter(camera -> !done.contains(camera) && finder.storesPictures(camera))
                    .toList();
        } catch (LinkException failure) {
            if (!busProblem.equals(Failures.describe(failure))) {
                busProblem = Failures.describe(failure);
                reports.accept(SaveReport.ofFailure("USB", busProblem));
            }
            return List.of();
        }
    }

    /** The claim is made before looking for a window, and a window does the reverse, so one always sees the other. */
    private void offer(FoundCamera camera, WatchLocks locks) throws IOException {
        try {
            Optional<SaveReport> report =
                    locks.take(Claim.SAVING) && !isToYield(locks) ? save(camera, locks) : Optional.empty();
            if (report.isEmpty()) {
                deferred.add(camera);
                return;
            }
            done.add(camera);
            report.filter(made -> made.hasNews() || !deferred.contains(camera)).ifPresent(reports);
        } finally {
            locks.release(Claim.SAVING);
        }
    }

    /** Empty if it had to give way before it was done. */
    private Optional<SaveReport> save(FoundCamera camera, WatchLocks locks) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder(saver.apply(camera))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException failure) {
            return Optional.of(SaveReport.ofFailure(camera.name(), Failures.describe(failure)));
        }
        Job<byte[]> printed = Job.start(
                work -> Threads.start("saver's report", work),
                progress -> process.getInputStream().readAllBytes());
        boolean yielded = false;
        try {
            while (process.isAlive() && !yielded) {
                Threads.pause(SAVING_POLL);
                yielded = isToYield(locks);
            }
        } finally {
            process.getOutputStream().close();
            process.onExit()
                    .completeOnTimeout(process, CLOSING_LIMIT.toSeconds(), TimeUnit.SECONDS)
                    .join()
                    .toHandle()
                    .destroyForcibly();
        }
        Optional<SaveReport> report = SaveReport.parse(printed.await());
        return report.isPresent() || yielded
                ? report
                : Optional.of(SaveReport.ofFailure(
                        camera.name(),
                        "Saving ended unexpectedly. What had arrived is kept. Open Dualcam to save the rest."));
    }

    private static boolean isToYield(WatchLocks locks) throws IOException {
        return locks.isHeld(Claim.WINDOW) || isToStop(locks);
    }

    private static boolean isToStop(WatchLocks locks) throws IOException {
        return locks.isHeld(Claim.STOP) || !OwnProgram.isInstalled();
    }
}
