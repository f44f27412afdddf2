package dev.dualcam.service.watch;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Threads;
import dev.dualcam.library.Library;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.download.DownloadRequest;
import dev.dualcam.service.download.DownloadResult;
import dev.dualcam.service.download.Downloader;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.service.settings.Settings;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Saves one camera as the settings say, with nobody there to try again or to read a stack trace. */
public record UnattendedSave(CameraFinder finder, Library library, Settings settings) {
    /** A device shows on the bus before its permissions are set, and the desktop may look at it first. */
    private static final int MOST_OPENINGS = 4;

    private static final Duration SETTLING_TIME = Duration.ofSeconds(1);

    /** Empty if it was cancelled. What had arrived by then is kept, and the next download carries on from there. */
    public Optional<SaveReport> run(CameraAddress address, CompletableFuture<?> cancelled) {
        String name = "Camera";
        try (CameraSession session = open(address, cancelled)) {
            name = session.identity().name();
            Downloader downloader = new Downloader(library);
            DownloadRequest request = DownloadRequest.everything(RollOutput.of(settings.saving()));
            Job<DownloadResult> job =
                    session.submit((camera, progress) -> settings.camera().eraseAfterSaving()
                            ? downloader.downloadAndErase(camera, request, progress)
                            : downloader.download(camera, request, progress));
            CompletableFuture<Void> unused = cancelled.thenRun(job::cancel);
            return Optional.of(SaveReport.of(name, job.await()));
        } catch (CancelledException asked) {
            return Optional.empty();
        } catch (IOException | RuntimeException failure) {
            return Optional.of(SaveReport.ofFailure(name, Failures.describe(failure)));
        }
    }

    private CameraSession open(CameraAddress address, CompletableFuture<?> cancelled) throws IOException {
        for (int tries = 1; !cancelled.isDone(); tries++) {
            try {
                return finder.open(address, Trace.NONE);
            } catch (LinkException early) {
                if (tries == MOST_OPENINGS) {
                    throw early;
                }
                Threads.pause(SETTLING_TIME);
            }
        }
        throw new CancelledException();
    }
}
