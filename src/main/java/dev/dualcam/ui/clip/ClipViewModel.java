package dev.dualcam.ui.clip;

import dev.dualcam.common.Failures;
import dev.dualcam.format.video.Footage;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.library.clip.Clip;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.media.Picture;
import dev.dualcam.media.Sound;
import dev.dualcam.service.audio.SoundPlayer;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.service.clip.OpenClip;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Tasks;
import dev.dualcam.ui.kit.Texts;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** One clip or recording in the player: where it stands, whether it plays, and its trim and rate. */
final class ClipViewModel {
    static final Texts TEXTS = Texts.of(ClipViewModel.class);

    private static final double NANOS_PER_SECOND = 1e9;

    /** Zero until the clip is open. */
    final IntegerProperty frameCount = new SimpleIntegerProperty();

    final IntegerProperty position = new SimpleIntegerProperty();
    final BooleanProperty playing = new SimpleBooleanProperty();
    final BooleanProperty hasSound = new SimpleBooleanProperty();
    final BooleanProperty muted = new SimpleBooleanProperty();
    final ObjectProperty<Double> rate = new SimpleObjectProperty<>(1.0);
    final ObjectProperty<@Nullable Picture> picture = new SimpleObjectProperty<>();
    final StringProperty problem = new SimpleStringProperty("");
    final ClipEdits edits;

    private final ScreenContext context;
    private final SoundPlayer sound;
    private final AnimationTimer clock = new AnimationTimer() {
        @Override
        public void handle(long pulseNanos) {
            advance();
        }
    };
    private @Nullable OpenClip open;
    private boolean fetching;
    private boolean closed;
    private int startFrame;
    private long startNanos;

    ClipViewModel(ScreenContext context, Roll roll, Item item, Speaker speaker) {
        this.context = context;
        edits = new ClipEdits(context, roll, item);
        sound = new SoundPlayer(speaker);
        sound.onFailure(failure -> Tasks.onFxThread(() -> failed(failure)));
        muted.subscribe(silent -> sound.setVolume(silent ? 0 : 1));
        context.tasks().run(progress -> OpenClip.of(roll, item), this::opened, this::failed);
    }

    private Optional<OpenClip> open() {
        return Optional.ofNullable(open);
    }

    int firstFrame() {
        return Math.max(0, edits.settings.get().firstFrame(frameCount.get()));
    }

    int lastFrame() {
        return Math.max(0, edits.settings.get().lastFrame(frameCount.get()));
    }

    /** Plays what the trim keeps, from its start if the position is at its end or outside it. */
    void togglePlay() {
        if (playing.get() || open == null) {
            pause();
            return;
        }
        if (position.get() < firstFrame() || position.get() >= lastFrame()) {
            show(firstFrame());
        }
        startFrame = position.get();
        startNanos = System.nanoTime();
        playing.set(true);
        clock.start();
        double seconds = (startFrame - firstFrame()) / rate.get();
        Sound track = open.clip().soundtrack();
        if (track != null && seconds < track.seconds()) {
            sound.seek(seconds);
            sound.play();
        }
    }

    void pause() {
        clock.stop();
        sound.pause();
        playing.set(false);
    }

    void seek(int frame) {
        pause();
        show(Math.max(0, Math.min(frameCount.get() - 1, frame)));
    }

    void startHere() {
        trim(position.get(), position.get() > lastFrame() ? frameCount.get() - 1 : lastFrame());
    }

    void endHere() {
        trim(position.get() < firstFrame() ? 0 : firstFrame(), position.get());
    }

    /** Takes back the trim and the rate. */
    void reset() {
        pause();
        open().ifPresent(clip -> rate.set(clip.clip().naturalRate()));
        edits.change(ClipSettings.DEFAULT);
    }

    void close() {
        closed = true;
        pause();
        sound.close();
        edits.flush();
        open().ifPresent(this::release);
    }

    private void trim(int first, int last) {
        pause();
        if (open != null) {
            edits.change(new ClipSettings(edits.settings.get().framesPerSecond(), first, frameCount.get() - 1 - last));
        }
    }

    private void opened(OpenClip ready) {
        if (closed) {
            release(ready);
            return;
        }
        open = ready;
        Clip clip = ready.clip();
        frameCount.set(clip.footage().frameCount());
        rate.set(edits.settings.get().rateOr(clip.naturalRate()));
        rate.addListener((property, before, changed) -> {
            pause();
            ClipSettings present = edits.settings.get();
            edits.change(new ClipSettings(changed, present.trimStart(), present.trimEnd()));
        });
        hasSound.set(clip.soundtrack() != null);
        Optional.ofNullable(clip.soundtrack()).ifPresent(sound::load);
        show(firstFrame());
    }

    /** The clock decides which frame is due, so a slow machine skips frames and keeps time with the sound. */
    private void advance() {
        int due = startFrame + (int) ((System.nanoTime() - startNanos) / NANOS_PER_SECOND * rate.get());
        if (Math.min(due, lastFrame()) != position.get()) {
            show(Math.min(due, lastFrame()));
        }
        if (due > lastFrame()) {
            pause();
        }
    }

    /** Fetches one frame at a time, and then the one that is wanted by then. */
    private void show(int frame) {
        position.set(frame);
        if (fetching || closed || open == null) {
            return;
        }
        fetching = true;
        Footage footage = open.clip().footage();
        context.tasks()
                .run(
                        progress -> footage.frame(frame),
                        fetched -> {
                            picture.set(fetched);
                            problem.set("");
                            fetchNext(frame);
                        },
                        failure -> {
                            failed(failure);
                            fetchNext(frame);
                        });
    }

    private void fetchNext(int fetched) {
        fetching = false;
        if (position.get() != fetched) {
            show(position.get());
        }
    }

    private void failed(Throwable failure) {
        problem.set(Failures.describe(failure));
    }

    private void release(OpenClip clip) {
        context.tasks()
                .run(
                        progress -> {
                            clip.close();
                            return true;
                        },
                        released -> {});
    }
}
