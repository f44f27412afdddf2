package dev.dualcam.cli.live;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Quantities;
import dev.dualcam.library.Library;
import dev.dualcam.service.download.DownloadResult;
import dev.dualcam.service.download.Downloader;
import dev.dualcam.service.live.ErasePermission;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.LiveOffer;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that prefer the camera's video mode, which erases it. */
final class VideoOptions {
    @Option(
            names = "--erase",
            description = "Save and verify everything in the camera, then use its video mode, which empties it."
                    + " Without this, a camera that holds pictures gives its slower preview.")
    private boolean erase;

    @Option(names = "--library", paramLabel = "LIBRARY", description = "Where --erase saves. Default: your library.")
    private @Nullable Path library;

    @Mixin
    private FeedOptions feed = new FeedOptions();

    /** Finds a wrong call before any camera is opened. */
    void check(Subcommand command) {
        feed.settings(command);
    }

    /** The feed that these options ask of this camera. For its thread. */
    LiveFeed feedFor(Camera camera, Subcommand command) throws IOException {
        LiveOffer offer = LiveOffer.of(camera);
        Optional<LiveMode> named = feed.namedMode(offer);
        LiveMode mode = named.isPresent() ? named.get() : offer.forVideo(erase);
        String held = Quantities.count(offer.storedEntries(), "entry", "entries");
        if (offer.wouldErase(mode) && !erase) {
            throw new CameraException("Mode " + mode.id() + " empties the camera, which holds " + held
                    + ". Add --erase to save everything first, or use --mode "
                    + offer.harmless().id() + ".");
        }
        if (named.isEmpty() && !erase && offer.modes().stream().anyMatch(offer::wouldErase)) {
            command.note("The camera holds " + held + ", so this uses its slower preview, which keeps them."
                    + " With --erase, they are saved and the camera's video mode is used.");
        }
        LiveFeed live =
                new LiveFeed(mode, (opened, progress) -> admit(opened, command, progress), feed.settings(command));
        live.useProfileFrom(command.settings().library(library));
        return live;
    }

    private ErasePermit admit(Camera camera, Subcommand command, Progress progress) throws IOException {
        Library saveTo = command.settings().library(library);
        if (!erase) {
            // The camera was empty a moment ago; the gate looks again.
            return ErasePermission.losing(0, saveTo).permit(camera, progress);
        }
        RollOutput output = RollOutput.of(command.settings().get().saving());
        return new Downloader(saveTo).downloadAndPermit(camera, output, saved -> report(saved, command), progress);
    }

    private static void report(DownloadResult saved, Subcommand command) {
        saved.notices().forEach(command::note);
        if (!saved.saved().isEmpty()) {
            command.note("Saved " + saved.savedInWords() + " in "
                    + saved.rolls().stream()
                            .map(roll -> roll.folder().toString())
                            .collect(Collectors.joining(" and ")));
        }
    }
}
