package dev.dualcam.ui.live;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.service.http.Access;
import dev.dualcam.service.live.LiveListener;
import dev.dualcam.service.live.share.MjpegServer;
import dev.dualcam.service.live.share.WebcamOutput;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Tasks;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The switches that let other programs on this computer watch: as a stream, and as a webcam. */
final class SharingViewModel {
    final Outlet<MjpegServer> stream;
    final Outlet<WebcamOutput> webcam;

    private final Tasks tasks;
    private final LiveViewModel live;

    SharingViewModel(Tasks tasks, LiveViewModel live, int port) {
        this.tasks = tasks;
        this.live = live;
        stream = new Outlet<>(onFailure -> serve(port), MjpegServer::close);
        webcam = new Outlet<>(onFailure -> WebcamOutput.open(Optional.empty(), onFailure), WebcamOutput::close);
    }

    boolean isOn() {
        return stream.on.get() || webcam.on.get();
    }

    void turnOff() {
        stream.on.set(false);
        webcam.on.set(false);
    }

    /** The usual port lets OBS keep its address from day to day, but any port is better than none. */
    private static MjpegServer serve(int port) throws IOException {
        try {
            return MjpegServer.start(Access.loopback(port));
        } catch (BadInputException taken) {
            return MjpegServer.start(Access.loopback(0));
        }
    }

    private interface Opener<T> {
        T open(Consumer<Throwable> onLaterFailure) throws IOException;
    }

    /** One switch, and the output that it has opened. */
    final class Outlet<T extends LiveListener> {
        final BooleanProperty on = new SimpleBooleanProperty();
        /** Null while it is off, or not yet open. */
        final ObjectProperty<@Nullable T> output = new SimpleObjectProperty<>();
        /** Why it turned itself off, or empty. */
        final StringProperty problem = new SimpleStringProperty("");

        private final NewestTask switching = tasks.newest();
        /** Used by one task at a time. */
        private volatile Runnable ending = () -> {};

        private Outlet(Opener<T> opener, Consumer<T> closer) {
            on.subscribe((before, wanted) -> {
                output.set(null);
                if (wanted) {
                    problem.set("");
                }
                switching.run(
                        progress -> reopen(wanted, opener, closer),
                        opened -> output.set(opened.orElse(null)),
                        this::fail);
            });
        }

        private Optional<T> reopen(boolean wanted, Opener<T> opener, Consumer<T> closer) throws IOException {
            ending.run();
            ending = () -> {};
            if (!wanted) {
                return Optional.empty();
            }
            T opened = opener.open(tasks.notices()::failure);
            Runnable detach = live.attach(opened);
            ending = () -> {
                detach.run();
                closer.accept(opened);
            };
            return Optional.of(opened);
        }

        private void fail(Throwable failure) {
            problem.set(Failures.describe(failure));
            on.set(false);
        }
    }
}
