package dev.dualcam.cli.live;

import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Json;
import dev.dualcam.common.Threads;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.library.Library;
import dev.dualcam.link.Trace;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.http.Access;
import dev.dualcam.service.scanner.ReopenedCamera;
import dev.dualcam.service.scanner.SaneConfiguration;
import dev.dualcam.service.scanner.ScannerServer;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam scanner}. */
@Command(
        name = "scanner",
        description =
                "Offer the camera to scanning programs (eSCL), until Ctrl-C. The feeder holds its stored pictures,"
                        + " and the flatbed takes a fresh one. Nothing is erased.")
public final class ScannerCommand extends Subcommand {
    @Mixin
    private ServerOptions listening = new ServerOptions();

    @Option(
            names = "--announce",
            description = "Make the scanner known by DNS-SD. With --listen, everyone on that network learns its token.")
    private boolean announce;

    @Option(names = "--add-to-sane", description = "On Linux, add the scanner to SANE's configuration, and end.")
    private boolean addToSane;

    @Option(names = "--remove-from-sane", description = "Take it out of SANE's configuration again, and end.")
    private boolean removeFromSane;

    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        Access access = listening.access(this, ScannerServer.DEFAULT_PORT);
        if (addToSane || removeFromSane) {
            configureSane(access);
        } else {
            camera.traced(trace -> serve(access, trace));
        }
    }

    private boolean serve(Access access, Trace trace) throws IOException {
        try (ReopenedCamera opened =
                        new ReopenedCamera(progress -> camera.finder().open(camera.address(), trace));
                ScannerServer server = ScannerServer.start(access, announce, new CommandHost(opened))) {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(
                            () -> {
                                server.close();
                                opened.close();
                            },
                            "closing the scanner"));
            if (json.wanted()) {
                print(Json.object().put("scanner", server.url()));
            } else {
                print(server.url());
            }
            note((opened.isOpen() ? "" : "No camera is plugged in yet. ") + "Press Ctrl-C to stop.");
            while (true) {
                Threads.pause(Duration.ofDays(1));
            }
        }
    }

    private void configureSane(Access access) throws IOException {
        if (addToSane && removeFromSane) {
            throw wrongCall("Give --add-to-sane or --remove-from-sane, not both.");
        }
        if (!access.isOpenLoopback() || access.address().getPort() == 0) {
            throw wrongCall(
                    "SANE's entry is for a fixed port on this computer. Leave out --listen, --token and --port 0.");
        }
        SaneConfiguration sane = SaneConfiguration.ofSystem()
                .orElseThrow(() ->
                        new BadInputException("SANE's configuration is changed only on Linux. Here, use --announce."));
        if (addToSane) {
            sane.add(ScannerServer.loopbackUrl(access.address().getPort()));
            note(
                    sane.hasBackend()
                            ? "Scanning programs can use it while \"dualcam scanner\" runs."
                            : "Install sane-airscan too: SANE needs it to use this scanner.");
        } else {
            sane.remove();
        }
        if (json.wanted()) {
            print(Json.object().put("file", sane.file().toString()).put("added", addToSane));
        } else {
            print((addToSane ? "Added to SANE, in " : "SANE has no entry for Dualcam in ") + sane.file());
        }
    }

    private final class CommandHost implements ScannerServer.Host {
        private final ReopenedCamera opened;

        CommandHost(ReopenedCamera opened) {
            this.opened = opened;
        }

        @Override
        public Optional<CameraSession> camera() throws IOException {
            return opened.get();
        }

        @Override
        public DevelopSettings look() {
            return settings().get().saving().developSettings();
        }

        @Override
        public Library library() {
            return settings().library(null);
        }

        @Override
        public void failed(String reason) {
            note(reason);
        }
    }
}
