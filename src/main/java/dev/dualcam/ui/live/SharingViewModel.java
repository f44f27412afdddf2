package dev.dualcam.ui.live;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.TypedPaths;
import dev.dualcam.service.http.Access;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.LiveListener;
import dev.dualcam.service.live.share.LoopbackOutput;
import dev.dualcam.service.live.share.MjpegServer;
import dev.dualcam.ui.kit.ScreenContext;
import java.io.IOException;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The switch that lets other programs on this computer watch. */
final class SharingViewModel {
    final BooleanProperty on = new SimpleBooleanProperty();

    /** A v4l2loopback device to feed as well, or blank. */
    final StringProperty device = new SimpleStringProperty("");

    /** Empty while nothing is served. */
    final StringProperty streamUrl = new SimpleStringProperty("");

    final StringProperty snapshotUrl = new SimpleStringProperty("");

    private final ScreenContext context;
    private final LiveViewModel live;
    private final int port;
    private Runnable ending = () -> {};
    private int turn;

    private record Outputs(MjpegServer server, Optional<LoopbackOutput> loopback) implements LiveListener {
        @Override
        public void frame(LiveFrame frame) {
            server.frame(frame);
            loopback.ifPresent(output -> output.frame(frame));
        }

        boolean close() {
            server.close();
            loopback.ifPresent(LoopbackOutput::close);
            return true;
        }
    }

    SharingViewModel(ScreenContext context, LiveViewModel live, int port) {
        this.context = context;
        this.live = live;
        this.port = port;
        on.addListener((property, before, wanted) -> follow());
    }

    private void follow() {
        int asked = ++turn;
        ending.run();
        ending = () -> {};
        streamUrl.set("");
        snapshotUrl.set("");
        if (on.get()) {
            String named = device.get().strip();
            context.tasks().run(progress -> open(named), outputs -> opened(asked, outputs), failure -> {
                context.notices().failure(failure);
                on.set(on.get() && asked != turn);
            });
        }
    }

    private void opened(int asked, Outputs outputs) {
        Runnable close = () -> context.tasks().run(progress -> outputs.close(), closed -> {});
        if (asked != turn) {
            close.run();
            return;
        }
        Runnable detach = live.attach(outputs);
        ending = () -> {
            detach.run();
            close.run();
        };
        streamUrl.set(outputs.server().streamUrl());
        snapshotUrl.set(outputs.server().snapshotUrl());
    }

    private Outputs open(String deviceName) throws IOException {
        MjpegServer server = serve();
        try {
            return new Outputs(
                    server,
                    deviceName.isEmpty()
                            ? Optional.empty()
                            : Optional.of(
                                    LoopbackOutput.open(TypedPaths.parse(deviceName), context.notices()::failure)));
        } catch (IOException | RuntimeException failure) {
            server.close();
            throw failure;
        }
    }

    /** The usual port lets OBS keep its address from day to day, but any port is better than none. */
    private MjpegServer serve() throws IOException {
        try {
            return MjpegServer.start(Access.loopback(port));
        } catch (BadInputException taken) {
            return MjpegServer.start(Access.loopback(0));
        }
    }
}
