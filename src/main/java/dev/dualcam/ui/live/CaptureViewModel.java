package dev.dualcam.ui.live;

import static dev.dualcam.ui.live.LiveViewModel.TEXTS;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.media.Picture;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.record.Animation;
import dev.dualcam.service.live.record.LiveRoll;
import dev.dualcam.service.live.record.Recorder;
import dev.dualcam.service.live.record.Recording;
import dev.dualcam.service.live.record.RecordingJournal;
import dev.dualcam.service.live.record.TimeLapse;
import dev.dualcam.service.roll.RollCameras;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Timer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The shutter: snapshots, recordings, time-lapses and stop-motion, all of which land in the library. */
final class CaptureViewModel {
    private static final double ANIMATION_FRAMES_PER_SECOND = 10;

    final ObjectProperty<CaptureKind> kind = new SimpleObjectProperty<>(CaptureKind.SNAPSHOT);
    final ObjectProperty<Integer> timerSeconds = new SimpleObjectProperty<>(0);
    final ObjectProperty<Integer> intervalSeconds = new SimpleObjectProperty<>(5);
    final ObjectProperty<VideoFormat> format = new SimpleObjectProperty<>(VideoFormat.MJPEG);
    final BooleanProperty onionSkinWanted = new SimpleBooleanProperty(true);

    /** The seconds left on the self-timer, or 0. */
    final IntegerProperty countdown = new SimpleIntegerProperty();

    final ObjectProperty<@Nullable Take> take = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable Picture> onionSkin = new SimpleObjectProperty<>();
    final BooleanProperty canTakeBack = new SimpleBooleanProperty();

    /** What to do with the single shot that is on its way, if one is. */
    final ObjectProperty<@Nullable Consumer<LiveFrame>> awaited = new SimpleObjectProperty<>();

    final Flipbook flipbook;
    final RecentShots recent;

    private final ScreenContext context;
    private final LiveViewModel live;
    private final Timer timer;
    private @Nullable Destination destination;

    private record Destination(CameraSession session, Path library, LiveRoll roll) {}

    CaptureViewModel(ScreenContext context, LiveViewModel live) {
        this.context = context;
        this.live = live;
        timer = context.tasks().timer(this::tick);
        flipbook = new Flipbook(context.tasks(), ANIMATION_FRAMES_PER_SECOND);
        recent = new RecentShots(context);
        live.running.addListener((property, before, running) -> {
            if (!running) {
                cancelTimer();
                awaited.set(null);
                finish();
            }
        });
        live.frame.addListener((property, before, frame) -> {
            Consumer<LiveFrame> use = awaited.get();
            if (use != null && frame != null) {
                awaited.set(null);
                use.accept(frame);
            }
        });
        live.buttonPressed.listen(
                () -> withFrame(kind.get() == CaptureKind.STOP_MOTION ? this::addToAnimation : this::saveSnapshot));
    }

    boolean canPressShutter() {
        return live.running.get()
                && awaited.get() == null
                && !(live.singleShots.get() && kind.get().needsStream());
    }

    /** Starts what is chosen; or ends the self-timer, recording or time-lapse that is running. */
    void pressShutter() {
        if (!canPressShutter()) {
            return;
        }
        if (countdown.get() > 0) {
            cancelTimer();
        } else if (take.get() != null && kind.get().needsStream()) {
            finish();
        } else if (kind.get() == CaptureKind.SNAPSHOT && timerSeconds.get() > 0) {
            countdown.set(timerSeconds.get());
            timer.every(Duration.ofSeconds(1));
        } else {
            switch (kind.get()) {
                case SNAPSHOT -> withFrame(this::saveSnapshot);
                case VIDEO -> record();
                case TIME_LAPSE -> startTimeLapse();
                case STOP_MOTION -> withFrame(this::addToAnimation);
            }
        }
    }

    void takeBack() {
        animation().filter(Animation::canTakeBack).ifPresent(frames -> {
            frames.takeBack();
            flipbook.removeLast();
            showAnimation(frames);
        });
    }

    /** Completes the take, if there is one. The window waits for that before it quits. */
    void finish() {
        Take ending = take.get();
        if (ending == null) {
            return;
        }
        take.set(null);
        onionSkin.set(null);
        canTakeBack.set(false);
        flipbook.clear();
        CompletableFuture<Recording> result = ending.finish();
        context.tasks().run(progress -> result.join(), recording -> {
            if (!recording.files().isEmpty()) {
                saved(ending.roll(), recording.files());
                announce(TEXTS.count("saved.video", recording.frames()));
            }
        });
    }

    private void tick() {
        countdown.set(countdown.get() - 1);
        if (countdown.get() <= 0) {
            cancelTimer();
            withFrame(this::saveSnapshot);
        }
    }

    private void cancelTimer() {
        timer.stop();
        countdown.set(0);
    }

    private void withFrame(Consumer<LiveFrame> use) {
        LiveFrame shown = live.frame.get();
        if (live.singleShots.get()) {
            awaited.set(use);
            live.withFeed(feed -> feed.takeOnly(1));
        } else if (shown != null) {
            use.accept(shown);
        }
    }

    private void saveSnapshot(LiveFrame frame) {
        LiveRoll roll = roll();
        DevelopSettings settings =
                live.developSettings().withGeometry(frame.framing().geometry());
        context.tasks().run(progress -> roll.addStill(frame.source(), settings), grown -> {
            saved(roll, List.of());
            // On this screen the strip tells, and a notice would move the shutter from under the pointer.
            if (context.place().get() != Place.LIVE) {
                announce(TEXTS.get("saved.snapshot"));
            }
        });
    }

    private void record() {
        Recorder recorder = newRecorder(Objects.requireNonNull(live.mode.get()).framesPerSecond());
        begin(recorder, Optional.empty(), live.attach(recorder));
    }

    private void startTimeLapse() {
        Recorder recorder = newRecorder(ANIMATION_FRAMES_PER_SECOND);
        Animation frames = new Animation(recorder);
        begin(
                recorder,
                Optional.of(frames),
                live.attach(new TimeLapse(frames, Duration.ofSeconds(intervalSeconds.get()))));
    }

    private void addToAnimation(LiveFrame frame) {
        if (take.get() == null) {
            Recorder recorder = newRecorder(ANIMATION_FRAMES_PER_SECOND);
            begin(recorder, Optional.of(new Animation(recorder)), () -> {});
        }
        animation().ifPresent(frames -> {
            frames.add(frame.picture());
            flipbook.add(frame.picture());
            showAnimation(frames);
        });
    }

    private void begin(Recorder recorder, Optional<Animation> animation, Runnable detach) {
        Take begun = new Take(roll(), recorder, animation, detach, System.nanoTime());
        take.set(begun);
        // A full disk ends a recording by itself.
        CompletableFuture<Recording> unused = recorder.result()
                .whenComplete((recording, failure) -> context.tasks().later(() -> {
                    if (begun.equals(take.get())) {
                        finish();
                    }
                }));
    }

    private Optional<Animation> animation() {
        return Optional.ofNullable(take.get()).flatMap(Take::animation);
    }

    private void showAnimation(Animation frames) {
        onionSkin.set(frames.latest().orElse(null));
        canTakeBack.set(frames.canTakeBack());
    }

    private Recorder newRecorder(double framesPerSecond) {
        return Recorder.start(
                roll(),
                format.get(),
                framesPerSecond,
                new RecordingJournal(context.settings().folders()));
    }

    /** One roll takes all that is made with one camera. */
    private LiveRoll roll() {
        CameraSession session = Objects.requireNonNull(context.camera().get());
        Path library = context.libraryFolder();
        if (destination == null
                || !destination.session().equals(session)
                || !destination.library().equals(library)) {
            RollOutput output = RollOutput.of(context.settings().get().saving()).withLook(Optional.empty());
            destination = new Destination(
                    session,
                    library,
                    new LiveRoll(context.editors(), context.library(), RollCameras.of(session.identity()), output));
        }
        return destination.roll();
    }

    private void saved(LiveRoll roll, List<Path> videos) {
        roll.editor().ifPresent(editor -> recent.addedTo(editor, videos));
        // A video grows outside its roll's editor.
        context.libraryChanged().fire();
    }

    private void announce(String text) {
        context.notices()
                .success(text, TEXTS.get("saved.show"), () -> context.place().set(Place.LIBRARY));
    }
}
