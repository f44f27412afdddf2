package dev.dualcam.service.scanner;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A camera that is opened again whenever it is wanted after it was unplugged. Thread-safe. */
public final class ReopenedCamera implements AutoCloseable {
    /** A client that asks for the status must get it within five seconds. */
    private static final Duration PATIENCE = Duration.ofMillis(1500);

    private final Job.Work<CameraSession> opener;
    private CompletableFuture<CameraSession> opening;
    private boolean closed;

    /** Opens the camera at once. That it is not plugged in yet is no failure, but anything else is. */
    public ReopenedCamera(Job.Work<CameraSession> opener) throws IOException {
        this.opener = opener;
        try {
            opening = CompletableFuture.completedFuture(opener.run(Progress.NONE));
        } catch (LinkException failure) {
            if (failure.reason() != LinkException.Reason.NOT_FOUND) {
                throw failure;
            }
            opening = CompletableFuture.failedFuture(failure);
        }
    }

    public synchronized boolean isOpen() {
        return open().isPresent();
    }

    /** Empty while the camera is still being opened. Throws the reason if it cannot be. */
    public Optional<CameraSession> get() throws IOException {
        try {
            return Optional.of(current().get(PATIENCE.toNanos(), TimeUnit.NANOSECONDS));
        } catch (ExecutionException failure) {
            throw new IOException(Failures.describe(failure), failure);
        } catch (TimeoutException slow) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        CompletableFuture<Void> unused = opening.thenAccept(CameraSession::close);
    }

    private synchronized CompletableFuture<CameraSession> current() {
        Optional<CameraSession> gone = open().filter(session -> session.lost().isDone());
        if (!closed && (opening.isCompletedExceptionally() || gone.isPresent())) {
            opening = Job.start(work -> Threads.start("opening the camera", work), progress -> {
                        gone.ifPresent(CameraSession::close);
                        return opener.run(progress);
                    })
                    .result();
        }
        return opening;
    }

    private Optional<CameraSession> open() {
        return opening.isDone() && !opening.isCompletedExceptionally() ? Optional.of(opening.join()) : Optional.empty();
    }
}
