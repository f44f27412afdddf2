package dev.dualcam.cli.live;

import dev.dualcam.camera.LiveMode;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Json;
import dev.dualcam.service.http.Access;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.share.LoopbackOutput;
import dev.dualcam.service.live.share.MjpegServer;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam serve}. */
@Command(name = "serve", description = "Share live video with OBS, VLC or a browser, until Ctrl-C.")
public final class ServeCommand extends Subcommand {
    @Mixin
    private ServerOptions listening = new ServerOptions();

    @Option(names = "--v4l2", paramLabel = "DEVICE", description = "On Linux, also feed this v4l2loopback device.")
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
                LoopbackOutput loopback = loopbackDevice == null
                        ? null
                        : LoopbackOutput.open(loopbackDevice, failure -> fail(Failures.describe(failure)))) {
            camera.run(this, (opened, progress) -> {
                LiveFeed feed = video.feedFor(opened, this);
                feed.addListener(server);
                if (loopback != null) {
                    feed.addListener(loopback);
                }
                feed.addListener(frame -> {
                    if (feed.statistics().frames() == 1) {
                        announce(server, feed.mode());
                    }
                });
                return feed.run(opened, progress);
            });
        }
    }

    private void announce(MjpegServer server, LiveMode mode) {
        if (json.wanted()) {
            print(Json.object()
                    .put("stream", server.streamUrl())
                    .put("snapshot", server.snapshotUrl())
                    .put("mode", mode.id()));
        } else {
            print("Stream:   " + server.streamUrl());
            print("Snapshot: " + server.snapshotUrl());
        }
        note("Press Ctrl-C to stop.");
    }
}
