package dev.dualcam.ui.connection;

import dev.dualcam.common.Failures;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.finder.FoundCamera;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Signal;
import dev.dualcam.ui.kit.Tasks;
import dev.dualcam.ui.kit.Texts;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.slf4j.LoggerFactory;

/** Opens and closes the window's one camera, at the user's word or as cables come and go. */
public final class CameraConnector {
    private static final Texts TEXTS = Texts.of(CameraConnector.class);
    /** A device shows on the bus a moment before the system has set its permissions. */
    private static final Duration SETTLING_TIME = Duration.ofMillis(700);

    private final CameraContext context;
    private final Cameras cameras;
    private final ReadOnlyObjectWrapper<LinkState> state = new ReadOnlyObjectWrapper<>(LinkState.NONE);
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private final Signal arrived = new Signal();
    private final MemoryWatch memory;
    /** One thread, so that a camera is closed before the next, which may be the same one, is opened. */
    private final ExecutorService opener = Executors.newSingleThreadExecutor(Threads.daemons("camera opener"));

    private List<FoundCamera> attached = List.of();
    private CameraAddress address = CameraAddress.ANY_USB;
    private int attempt;

    public CameraConnector(CameraContext context, Cameras cameras) {
        this.context = context;
        this.cameras = cameras;
        this.memory = new MemoryWatch(context, this::answered);
    }

    public ReadOnlyObjectProperty<LinkState> state() {
        return state.getReadOnlyProperty();
    }

    /** Why the camera is {@link LinkState#FAILED}. */
    public ReadOnlyStringProperty problem() {
        return problem.getReadOnlyProperty();
    }

    public MemoryWatch memory() {
        return memory;
    }

    /** Fired when a camera has been opened, or answers again. */
    public Signal arrived() {
        return arrived;
    }

    public Cameras cameras() {
        return cameras;
    }

    List<FoundCamera> attached() {
        return attached;
    }

    /** The address last opened or tried. */
    public CameraAddress address() {
        return address;
    }

    boolean onUsb() {
        return address.scheme().equals(CameraAddress.ANY_USB.scheme());
    }

    public void followUsb() {
        cameras.watch(found -> context.tasks().later(() -> busChanged(found)));
    }

    public void open(CameraAddress wanted) {
        open(wanted, () -> cameras.open(wanted));
    }

    public void disconnect() {
        release(LinkState.NONE);
    }

    /** Waits until the camera is closed, and so left idle and handed back. Call it only once the window has gone. */
    public void awaitClosed() {
        cameras.stopWatching();
        Tasks.finish(opener);
    }

    private void open(CameraAddress wanted, Opening opening) {
        address = wanted;
        release(LinkState.OPENING);
        int mine = attempt;
        context.tasks()
                .watch(
                        Job.start(opener, progress -> opening.open()),
                        session -> {
                            if (mine == attempt) {
                                adopt(session);
                            } else {
                                Threads.start("camera closer", session::close);
                            }
                        },
                        failure -> {
                            if (mine == attempt) {
                                fail(failure);
                            }
                        });
    }

    private void adopt(CameraSession session) {
        address = session.address();
        context.camera().set(session);
        enter(LinkState.READY);
        CompletableFuture<Void> unused = session.lost()
                .thenRun(() -> context.tasks().later(() -> {
                    if (session.equals(context.camera().get())) {
                        release(LinkState.UNPLUGGED);
                    }
                }));
        arrived.fire();
    }

    private void fail(Throwable failure) {
        problem.set(Failures.describe(failure));
        LoggerFactory.getLogger(CameraConnector.class).warn("Cannot open {}", address, failure);
        enter(LinkState.FAILED);
        if (context.place().get() != Place.CAMERA) {
            context.notices().warning(problem.get());
        }
    }

    private void release(LinkState next) {
        attempt++;
        CameraSession session = context.camera().get();
        enter(next);
        context.camera().set(null);
        if (session != null) {
            opener.execute(session::close);
        }
    }

    private void answered(boolean heard) {
        if (heard && state.get() == LinkState.SILENT) {
            enter(LinkState.READY);
            arrived.fire();
        } else if (!heard && state.get() == LinkState.READY) {
            enter(LinkState.SILENT);
        }
    }

    private void busChanged(List<FoundCamera> now) {
        List<FoundCamera> before = attached;
        attached = now;
        boolean oursLeft =
                before.stream().anyMatch(camera -> camera.address().equals(address) && !now.contains(camera));
        if (oursLeft && (context.camera().get() != null || state.get() == LinkState.FAILED)) {
            release(LinkState.UNPLUGGED);
        }
        now.stream().filter(camera -> !before.contains(camera)).findFirst().ifPresent(this::welcome);
    }

    /** A new camera is opened unless another is in use, in which case the user decides. */
    private void welcome(FoundCamera camera) {
        if (opener.isShutdown()) {
            return;
        }
        if (context.camera().get() == null && (state.get() != LinkState.OPENING || onUsb())) {
            open(camera.address(), () -> openOnceSettled(camera.address()));
        } else {
            context.notices()
                    .success(
                            TEXTS.get("plugged", camera.name()),
                            TEXTS.get("plugged.use"),
                            () -> open(camera.address()));
        }
    }

    private CameraSession openOnceSettled(CameraAddress found) throws IOException {
        try {
            return cameras.open(found);
        } catch (LinkException early) {
            Threads.pause(SETTLING_TIME);
            return cameras.open(found);
        }
    }

    private void enter(LinkState next) {
        LoggerFactory.getLogger(CameraConnector.class).info("Camera {}: {}", address, next);
        state.set(state.get().then(next));
    }

    private interface Opening {
        CameraSession open() throws IOException;
    }
}
