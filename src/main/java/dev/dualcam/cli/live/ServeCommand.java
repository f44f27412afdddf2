package dev.dualcam.cli.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Json;
import dev.dualcam.service.http.Access;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.share.MjpegServer;
import dev.dualcam.service.live.share.WebcamOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam serve}. */
@Command(name = "serve", description = "Share live video as a stream, and as a webcam, until Ctrl-C.")
public final class ServeCommand extends Subcommand {
    @Mixin
    private ServerOptions listening = new ServerOptions();

    @Option(names = "--webcam", description = "On Windows and Linux, also be a webcam for video calls.")
    private boolean asWebcam;

    @Option(names = "--v4l2", paramLabel = "DEVICE", description = "On Linux, be a webcam on this v4l2loopback device.")
    private @Nullable Path loopbackDevice;

    @Mixin
    private VideoOptions video = new VideoOptions();

    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        Access access = listening.access(this, MjpegServer.DEFAULT_PORT);
        video.check(this);
        OutputFiles.repairRecordings(this);
        // The outputs are opened first, so that a port that is taken erases no camera.
        try (MjpegServer server = MjpegServer.start(access);
                WebcamOutput webcam = asWebcam || loopbackDevice != null
                        ? WebcamOutput.open(
                                Optional.ofNullable(loopbackDevice), failure -> fail(Failures.describe(failure)))
                        : null) {
            camera.run(this, (opened, progress) -> {
                LiveFeed feed = video.feedFor(opened, this);
                feed.addListener(server);
                if (webcam != null) {
                    feed.addListener(webcam);
                }
                feed.addListener(frame -> {
                    if (feed.statistics().frames() == 1) {
                        announce(server, Optional.ofNullable(webcam).map(WebcamOutput::name), feed.mode());
                    }
                });
                return feed.run(opened, progress);
            });
        }
    }

    private void announce(MjpegServer server, Optional<String> webcam, LiveMode mode) {
        if (json.wanted()) {
            ObjectNode result = Json.object()
                    .put("stream", server.streamUrl())
                    .put("snapshot", server.snapshotUrl())
                    .put("mode", mode.id());
            webcam.ifPresent(name -> result.put("webcam", name));
            print(result);
        } else {
            print("Stream:   " + server.streamUrl());
            print("Snapshot: " + server.snapshotUrl());
            webcam.ifPresent(name -> print("Webcam:   " + name));
        }
        note("Press Ctrl-C to stop.");
    }
}
