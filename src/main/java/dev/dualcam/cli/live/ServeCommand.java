package dev.dualcam.cli.live;

import dev.dualcam.camera.LiveMode;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Json;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.share.Access;
import dev.dualcam.service.live.share.LoopbackOutput;
import dev.dualcam.service.live.share.MjpegServer;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam serve}. */
@Command(name = "serve", description = "Share live video with OBS, VLC or a browser, until Ctrl-C.")
public final class ServeCommand extends Subcommand {
    private static final int HIGHEST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "0 takes any free port. Default: " + Access.DEFAULT_PORT + ".")
    private int port = Access.DEFAULT_PORT;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "Listen on this address, not on loopback. Other computers can then watch if they have the"
                    + " token. Nothing is encrypted.")
    private InetAddress host = InetAddress.getLoopbackAddress();

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "The secret that each address must carry. Default: none on loopback, else a random one.")
    private @Nullable String token;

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
        Access access = access();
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

    private Access access() {
        if (port < 0 || port > HIGHEST_PORT) {
            throw wrongCall("--port must be from 0 to " + HIGHEST_PORT + ".");
        }
        try {
            return Access.at(host, port, token);
        } catch (BadInputException weak) {
            throw wrongCall("--token: " + weak.getMessage());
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
