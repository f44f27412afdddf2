package dev.dualcam.service.scanner;

import dev.dualcam.camera.CameraException;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.develop.Region;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.service.roll.RollCameras;
import dev.dualcam.service.scanner.EsclDocuments.Feeder;
import dev.dualcam.service.scanner.EsclDocuments.State;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** What the scanner knows of its camera, and its one job. No call waits for long, whatever the camera does. */
final class ScanSpooler {
    /** SANE gives up on a status after five seconds. */
    private static final Duration STATUS_PATIENCE = Duration.ofSeconds(3);

    /** It gives up on starting a job after thirty. */
    private static final Duration JOB_PATIENCE = Duration.ofSeconds(20);

    /** A job whose client has asked for nothing in this time gives way to a new one. */
    private static final Duration ABANDONED_AFTER = Duration.ofSeconds(8);

    private static final String NO_CAMERA = "No camera is connected. Plug it in, and scan again.";

    /** The scanner's state, with the sizes that were last known. */
    record Status(State state, Feeder feeder, Beds beds, Optional<ScanJob> job) {}

    private final ScannerServer.Host host;
    private CompletableFuture<Optional<Beds>> survey = CompletableFuture.completedFuture(Optional.empty());
    private volatile Beds lastKnown = Beds.UNKNOWN;
    private @Nullable ScanJob job;
    private int waitingClients;
    private long lastAskedNanos;

    ScanSpooler(ScannerServer.Host host) {
        this.host = host;
    }

    Status status() throws InterruptedException {
        Optional<ScanJob> last = job();
        Optional<ScanJob.State> lastState = last.map(ScanJob::state);
        if (isWorking()) {
            return new Status(State.BUSY, Feeder.LOADED, lastKnown, last);
        }
        try {
            Beds beds = survey(camera(), STATUS_PATIENCE);
            // A client asks why no more pages come, and must not hear that there are some after all.
            boolean justEnded = isRecent()
                    && last.filter(done -> done.settings.fromFeeder()).isPresent();
            Feeder feeder = justEnded || beds.pictures().isEmpty() ? Feeder.EMPTY : Feeder.LOADED;
            boolean failed = justEnded && lastState.equals(Optional.of(ScanJob.State.ABORTED));
            return new Status(State.IDLE, failed ? Feeder.JAMMED : feeder, beds, last);
        } catch (TimeoutException busy) {
            return new Status(State.BUSY, Feeder.LOADED, lastKnown, last);
        } catch (IOException unreachable) {
            return new Status(State.STOPPED, Feeder.JAMMED, lastKnown, last);
        }
    }

    /** Throws {@link TimeoutException} if the camera is busy, and an {@link IOException} that says why if it cannot. */
    ScanJob start(ScanSettings settings) throws IOException, InterruptedException, TimeoutException {
        requireFree();
        SharedCamera camera = camera();
        Beds beds = survey(camera, JOB_PATIENCE);
        if (settings.fromFeeder() && beds.pictures().isEmpty()) {
            throw new CameraException("The camera stores no pictures.");
        }
        if (!settings.fromFeeder() && beds.flatbedProblem().isPresent()) {
            throw new CameraException(beds.flatbedProblem().get());
        }
        Region bed = settings.fromFeeder() ? beds.feeder() : beds.flatbed();
        Region region = settings.region();
        if (region.x() >= bed.width() || region.y() >= bed.height() || region.width() == 0 || region.height() == 0) {
            throw new BadInputException(
                    "The region holds nothing of the picture, which is " + bed.width() + " x " + bed.height() + ".");
        }
        SensorProfile profile =
                host.library().profileFor(RollCameras.of(camera.session().identity()));
        synchronized (this) {
            requireFree();
            close();
            lastAskedNanos = System.nanoTime();
            job = new ScanJob(settings, camera, beds, host.look(), profile);
            return job;
        }
    }

    synchronized Optional<ScanJob> job() {
        return Optional.ofNullable(job);
    }

    Optional<byte[]> nextPage(ScanJob asked) throws IOException, InterruptedException, TimeoutException {
        countWaiting(1);
        try {
            return asked.nextPage(JOB_PATIENCE);
        } finally {
            countWaiting(-1);
        }
    }

    synchronized void close() {
        job().ifPresent(old -> old.end(ScanJob.State.CANCELED));
    }

    private SharedCamera camera() throws IOException {
        return new SharedCamera(host.camera().orElseThrow(() -> new CameraException(NO_CAMERA)));
    }

    /** Clients that poll a busy camera share one question, so that none piles up. */
    private Beds survey(SharedCamera camera, Duration patience)
            throws IOException, InterruptedException, TimeoutException {
        CompletableFuture<Optional<Beds>> asked;
        synchronized (this) {
            if (survey.isDone()) {
                survey = camera.beds(host.look().look()).thenApply(beds -> {
                    lastKnown = beds.orElse(lastKnown);
                    return beds;
                });
            }
            asked = survey;
        }
        try {
            return asked.get(patience.toNanos(), TimeUnit.NANOSECONDS).orElseThrow(TimeoutException::new);
        } catch (ExecutionException failure) {
            throw new IOException(Failures.describe(failure), failure);
        }
    }

    private void requireFree() throws TimeoutException {
        if (isWorking()) {
            throw new TimeoutException();
        }
    }

    private synchronized boolean isWorking() {
        return job != null && job.state() == ScanJob.State.PROCESSING && isRecent();
    }

    private synchronized boolean isRecent() {
        return waitingClients > 0 || System.nanoTime() - lastAskedNanos < ABANDONED_AFTER.toNanos();
    }

    private synchronized void countWaiting(int change) {
        waitingClients += change;
        lastAskedNanos = System.nanoTime();
    }
}
