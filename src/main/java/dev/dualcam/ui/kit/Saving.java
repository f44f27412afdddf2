package dev.dualcam.ui.kit;

import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.download.DownloadRequest;
import dev.dualcam.service.download.DownloadResult;
import dev.dualcam.service.download.Downloader;
import dev.dualcam.service.roll.RollOutput;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Saves from the camera into the library, as the settings say, and tells the user how it went. */
public final class Saving {
    private static final Texts TEXTS = Texts.of(Saving.class);

    private final LibraryContext context;

    public Saving(LibraryContext context) {
        this.context = context;
    }

    public DownloadRequest everything() {
        return DownloadRequest.everything(RollOutput.of(context.settings().get().saving()));
    }

    /** Starts the job and reports its result. A failure of the whole job is the caller's to show. */
    public Job<DownloadResult> start(CameraSession session, DownloadRequest request, boolean eraseAfter) {
        Downloader downloader = new Downloader(context.editors(), context.library());
        Job<DownloadResult> job = session.submit((camera, progress) -> eraseAfter
                ? downloader.downloadAndErase(camera, request, progress)
                : downloader.download(camera, request, progress));
        context.jobs().show(TEXTS.get(eraseAfter ? "saving.erasing" : "saving"), job);
        context.tasks().watch(job, this::report, failure -> {});
        return job;
    }

    private void report(DownloadResult result) {
        String saved =
                result.saved().isEmpty() ? TEXTS.get("saved.nothing") : TEXTS.get("saved", result.savedInWords());
        if (!result.saved().isEmpty() || result.failures().isEmpty()) {
            context.notices()
                    .success(
                            result.erased() > 0 ? TEXTS.get("saved.erased", saved) : saved,
                            TEXTS.get("saved.show"),
                            () -> context.place().set(Place.LIBRARY));
        }
        warn(result.notices());
        warn(result.failures());
    }

    private void warn(List<String> lines) {
        lines.forEach(LoggerFactory.getLogger(Saving.class)::warn);
        if (lines.size() > 2) {
            String last = lines.get(lines.size() - 1);
            context.notices().warning(TEXTS.count("more", lines.size() - 2, lines.get(0), last));
        } else if (!lines.isEmpty()) {
            context.notices().warning(String.join("\n", lines));
        }
    }
}
