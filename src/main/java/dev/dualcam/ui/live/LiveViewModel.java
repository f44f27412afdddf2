package dev.dualcam.ui.live;

import dev.dualcam.camera.Control;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Failures;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Look;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.live.ErasePermission;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.LiveListener;
import dev.dualcam.service.live.LiveOffer;
import dev.dualcam.service.live.LiveStatistics;
import dev.dualcam.service.live.MirrorAndZoom;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.Signal;
import dev.dualcam.ui.kit.Texts;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The camera's live feed: which mode it is in, whether it runs, and what it last showed. */
final class LiveViewModel {
    static final Texts TEXTS = Texts.of(LiveViewModel.class);

    /** Where the feed stands. */
    enum State {
        NO_CAMERA,
        STOPPED,
        STARTING,
        RUNNING
    }

    final ObjectProperty<State> state = new SimpleObjectProperty<>(State.NO_CAMERA);
    final ObservableList<LiveMode> modes = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable LiveMode> mode = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable LiveFrame> frame = new SimpleObjectProperty<>();
    final ObjectProperty<MirrorAndZoom> framing = new SimpleObjectProperty<>(MirrorAndZoom.PLAIN);
    /** It starts as the user's look for new pictures. */
    final ObjectProperty<Look> look = new SimpleObjectProperty<>();
    /** Whether colour and exposure are held. */
    final BooleanProperty locked = new SimpleBooleanProperty();

    final ObservableList<Control> controls = FXCollections.observableArrayList();

    /** Why the feed stopped by itself, or empty. */
    final StringProperty problem = new SimpleStringProperty("");

    final BooleanBinding running = state.isEqualTo(State.RUNNING);
    final BooleanBinding singleShots = Bindings.createBooleanBinding(() -> is(LiveMode.Kind.SINGLE_SHOTS), mode);
    final Signal buttonPressed;

    private final CameraContext context;
    private final List<LiveListener> outputs = new CopyOnWriteArrayList<>();
    private @Nullable Run run;

    /** Counts starts and stops, so that an answer which comes after the user has moved on is ignored. */
    private int turn;

    LiveViewModel(CameraContext context) {
        this.context = context;
        buttonPressed = context.tasks().signal();
        framing.addListener(changed -> withFeed(feed -> feed.setFraming(framing.get())));
        context.settings().property().map(settings -> settings.saving().look()).subscribe(look::set);
        look.subscribe(chosen -> withFeed(feed -> feed.setDevelopSettings(DevelopSettings.DEFAULT.withLook(chosen))));
        locked.subscribe(wanted -> withFeed(feed -> feed.setLocked(wanted)));
    }

    /** Hands this output the frames of the present feed and of later ones. Returns the way to end that. */
    Runnable attach(LiveListener output) {
        outputs.add(output);
        return () -> outputs.remove(output);
    }

    /** Starts the last mode again, unless it erases: even an empty camera may hold custom sounds. */
    void resume() {
        stop();
        CameraSession session = context.camera().get();
        if (session == null || !session.offers(LiveSource.class)) {
            return;
        }
        int asked = turn;
        state.set(State.STARTING);
        context.tasks()
                .watch(
                        session.submit((camera, progress) -> LiveOffer.of(camera)),
                        offer -> {
                            if (asked == turn) {
                                LiveMode last = mode.get();
                                boolean reusable = last != null
                                        && offer.modes().contains(last)
                                        && !is(LiveMode.Kind.ERASING_VIDEO);
                                modes.setAll(offer.modes());
                                begin(session, last != null && reusable ? last : offer.harmless(), 0);
                            }
                        },
                        failure -> ended(asked, failure));
    }

    /** Starts a mode at the user's wish. One that erases the camera goes through the gate, which may ask them. */
    void start(LiveMode wanted) {
        stop();
        mode.set(wanted);
        CameraSession session = context.camera().get();
        int asked = turn;
        if (session == null) {
            return;
        }
        if (wanted.kind() != LiveMode.Kind.ERASING_VIDEO) {
            begin(session, wanted, 0);
            return;
        }
        context.consent().ask(TEXTS.get("webcam.action"), unsavedAccepted -> {
            if (asked == turn) {
                begin(session, wanted, unsavedAccepted);
            }
        });
    }

    void stop() {
        turn++;
        if (run != null) {
            run.job.cancel();
            run = null;
        }
        CameraSession session = context.camera().get();
        state.set(session != null && session.offers(LiveSource.class) ? State.STOPPED : State.NO_CAMERA);
        context.streaming().set(false);
        problem.set("");
        frame.set(null);
        controls.clear();
    }

    void forgetCamera() {
        stop();
        locked.set(false);
        mode.set(null);
        modes.clear();
    }

    boolean is(LiveMode.Kind kind) {
        LiveMode present = mode.get();
        return present != null && present.kind() == kind;
    }

    void withFeed(Consumer<LiveFeed> action) {
        if (run != null) {
            action.accept(run.feed);
        }
    }

    /** What makes a snapshot look as the live picture does. */
    DevelopSettings developSettings() {
        return run == null ? DevelopSettings.DEFAULT.withLook(look.get()) : run.feed.stillSettings();
    }

    /** Size, rate and losses in a line; empty when there is nothing to tell. */
    String status() {
        LiveFrame shown = frame.get();
        if (run == null || shown == null || singleShots.get()) {
            return "";
        }
        LiveStatistics now = run.feed.statistics();
        String rate = String.format(Locale.ROOT, "%.1f", now.framesPerSecond());
        String line =
                TEXTS.get("status", shown.picture().width(), shown.picture().height(), rate, run.relay.dropped());
        return now.faults() == 0 ? line : TEXTS.count("status.faults", now.faults(), line);
    }

    private void begin(CameraSession session, LiveMode wanted, int unsavedAccepted) {
        mode.set(wanted);
        state.set(State.STARTING);
        context.streaming().set(true);
        run = new Run(session, new LiveFeed(wanted, ErasePermission.losing(unsavedAccepted, context.library())));
    }

    private void ended(int endedTurn, @Nullable Throwable failure) {
        if (endedTurn == turn) {
            stop();
            if (failure != null && !(failure instanceof CancelledException)) {
                problem.set(Failures.describe(failure));
            }
        }
    }

    /** One feed, from its start to its end. */
    private final class Run implements LiveListener {
        private final int ownTurn = turn;
        private final FrameRelay relay = new FrameRelay(context.tasks()::later, this::show);
        private final LiveFeed feed;
        private final Job<LiveStatistics> job;

        Run(CameraSession session, LiveFeed feed) {
            this.feed = feed;
            feed.setFraming(framing.get());
            feed.setDevelopSettings(DevelopSettings.DEFAULT.withLook(look.get()));
            feed.setLocked(locked.get());
            if (singleShots.get()) {
                feed.takeOnly(0);
            }
            feed.addListener(this);
            feed.useProfileFrom(context.library());
            job = session.submit(feed);
            context.tasks().watch(job, statistics -> over(null), this::over);
        }

        @Override
        public void frame(LiveFrame next) {
            relay.frame(next);
            outputs.forEach(output -> output.frame(next));
        }

        @Override
        public void controls(List<Control> present) {
            context.tasks().later(() -> {
                if (ownTurn == turn) {
                    controls.setAll(present);
                    if (singleShots.get()) {
                        state.set(State.RUNNING);
                    }
                }
            });
        }

        @Override
        public void buttonPressed() {
            buttonPressed.fire();
        }

        @Override
        public void refused(IOException failure) {
            context.notices().failure(failure);
        }

        private void show(LiveFrame next) {
            if (ownTurn == turn) {
                frame.set(next);
                state.set(State.RUNNING);
            }
        }

        private void over(@Nullable Throwable failure) {
            ended(ownTurn, failure);
            if (feed.mode().kind() == LiveMode.Kind.ERASING_VIDEO) {
                context.cameraChanged().fire();
            }
        }
    }
}
