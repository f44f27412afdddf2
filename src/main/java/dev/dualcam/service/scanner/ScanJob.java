package dev.dualcam.service.scanner;

import dev.dualcam.common.Failures;
import dev.dualcam.common.Threads;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Frame;
import dev.dualcam.media.RawFrame;
import dev.dualcam.service.contents.CameraItem;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One scan: its pages are made one at a time, as the client asks for them. Thread-safe. */
final class ScanJob {
    /** eSCL's names for where a job stands. */
    enum State {
        PROCESSING("Processing", "JobScanning"),
        COMPLETED("Completed", "JobCompletedSuccessfully"),
        CANCELED("Canceled", "JobCanceledByUser"),
        ABORTED("Aborted", "AbortedBySystem");

        final String word;
        final String reason;

        State(String word, String reason) {
            this.word = word;
            this.reason = reason;
        }
    }

    /** It cannot be guessed, so only the client that asked can fetch the pages. */
    final String id = UUID.randomUUID().toString();

    final ScanSettings settings;

    private final long startNanos = System.nanoTime();
    private final SharedCamera camera;
    private final Beds beds;
    private final DevelopSettings look;
    private final SensorEvidence evidence;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Threads.daemons("scan"));

    /** Read for the evidence, and kept until their page is made. Used on the job's thread alone. */
    private final Map<CameraItem, RawFrame> held = new HashMap<>();

    /** The stored pictures that are still to come, in order. Used on the job's thread alone. */
    private final Deque<CameraItem> pages;

    private final Set<CameraItem> putOff = new HashSet<>();

    private State state = State.PROCESSING;
    private @Nullable Future<byte[]> coming;
    private int delivered;

    ScanJob(ScanSettings settings, SharedCamera camera, Beds beds, DevelopSettings look, SensorProfile profile) {
        this.settings = settings;
        this.camera = camera;
        this.beds = beds;
        this.look = look;
        this.evidence = new SensorEvidence(profile);
        this.pages = new ArrayDeque<>(beds.pictures());
    }

    synchronized State state() {
        return state;
    }

    synchronized int delivered() {
        return delivered;
    }

    synchronized int remaining() {
        return state == State.PROCESSING
                ? (settings.fromFeeder() ? beds.pictures().size() : 1) - delivered
                : 0;
    }

    long ageSeconds() {
        return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startNanos);
    }

    /** Empty after the last page. After a time-out the page is still being made, and the next call gets it. */
    Optional<byte[]> nextPage(Duration patience) throws IOException, InterruptedException, TimeoutException {
        Future<byte[]> page;
        int number;
        synchronized (this) {
            if (remaining() == 0) {
                return Optional.empty();
            }
            number = delivered;
            coming = coming == null ? thread.submit(() -> makePage(number)) : coming;
            page = coming;
        }
        try {
            byte[] file = page.get(patience.toNanos(), TimeUnit.NANOSECONDS);
            count(number);
            return Optional.of(file);
        } catch (CancellationException cancelled) {
            return Optional.empty();
        } catch (ExecutionException failure) {
            end(State.ABORTED);
            throw new IOException(Failures.describe(failure), failure);
        }
    }

    synchronized void end(State how) {
        state = state == State.PROCESSING ? how : state;
        if (coming != null) {
            coming.cancel(true);
        }
        thread.shutdown();
    }

    /** A client that gave up and asked again is sent the page twice, but it counts once. */
    private synchronized void count(int number) {
        if (number == delivered) {
            coming = null;
            delivered++;
            if (remaining() == 0) {
                end(State.COMPLETED);
            }
        }
    }

    private byte[] makePage(int number) throws IOException, InterruptedException, ExecutionException {
        if (!settings.fromFeeder()) {
            return develop(camera.fresh().get(), Exposure.UNKNOWN);
        }
        if (number == 0) {
            learn();
        }
        while (true) {
            CameraItem item = pages.remove();
            try {
                RawFrame frame = held.remove(item);
                return develop(
                        frame == null ? camera.stored(item).get() : frame,
                        item.header().exposure());
            } catch (ExecutionException failure) {
                // A scan ends at its first failure, so an unreadable picture waits until the others have been sent.
                if (!isOfOnePicture(failure) || !putOff.add(item)) {
                    throw failure;
                }
                pages.add(item);
            }
        }
    }

    /** As a download's roll would, so that a scan equals the saved picture. */
    private void learn() throws InterruptedException, ExecutionException {
        for (CameraItem item : beds.evidence()) {
            if (!evidence.isComplete()) {
                try {
                    RawFrame frame = camera.stored(item).get();
                    evidence.learn(frame);
                    held.put(item, frame);
                } catch (ExecutionException failure) {
                    if (!isOfOnePicture(failure)) {
                        throw failure;
                    }
                }
            }
        }
    }

    private static boolean isOfOnePicture(ExecutionException failure) {
        return failure.getCause() instanceof SharedCamera.UnreadablePictureException;
    }

    private byte[] develop(Frame frame, Exposure exposure) throws IOException {
        PhotoInfo info =
                new PhotoInfo(camera.session().identity().name(), LocalDateTime.now(ZoneId.systemDefault()), exposure);
        return settings.encode(new PictureRenderer(evidence).develop(frame, exposure, look), info);
    }
}
