package dev.dualcam.ui.clip;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.library.clip.Clip;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.media.Picture;
import dev.dualcam.media.Sound;
import dev.dualcam.service.audio.SoundPlayer;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.service.clip.OpenClip;
import dev.dualcam.service.export.SubstituteFile;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.ui.kit.ItemSettings;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Timer;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.binding.ObjectExpression;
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

    /** How often a playing clip looks for the frame that is due. */
    private static final Duration TICK = Duration.ofMillis(8);

    /** Each save makes the clip's file again, so a drag is left to end first. */
    private static final Duration QUIET = Duration.ofMillis(500);

    /** Zero until the clip is open. */
    final IntegerProperty frameCount = new SimpleIntegerProperty();

    final IntegerProperty position = new SimpleIntegerProperty();
    final BooleanProperty playing = new SimpleBooleanProperty();
    final BooleanProperty hasSound = new SimpleBooleanProperty();
    final BooleanProperty muted = new SimpleBooleanProperty();
    final ObjectProperty<Double> rate = new SimpleObjectProperty<>(1.0);
    final ObjectProperty<@Nullable Picture> picture = new SimpleObjectProperty<>();
    final StringProperty problem = new SimpleStringProperty("");

    /** False while a retouch, or the file that is left of a lost original, plays as it is. */
    final BooleanProperty editable = new SimpleBooleanProperty(true);

    private record Opened(OpenClip clip, boolean substituted) {}

    private final LibraryContext context;
    private final SoundPlayer sound;
    private final Timer clock;
    private final NewestTask fetching;

    private final RollEditor editor;
    private final Item item;
    private final ItemSettings<ClipSettings> edits;
    private final ObjectBinding<ClipSettings> settings;
    private @Nullable OpenClip open;

    private boolean closed;
    private int startFrame;
    private long startNanos;

    ClipViewModel(LibraryContext context, Roll roll, Item item, Speaker speaker) {
        this.context = context;
        this.item = item;
        editor = context.editor(roll);
        edits = new ItemSettings<>(context, editor, item, OpenClip::settings, editor::changeClip);
        // A file that plays as it is has its trim and its rate in it already.
        settings = Bindings.when(editable).then(edits.property()).otherwise(ClipSettings.DEFAULT);
        clock = context.tasks().timer(this::advance);

        fetching = context.tasks().newest();
        sound = new SoundPlayer(speaker);
        sound.onFailure(failure -> context.tasks().onWindow(() -> failed(failure)));
        muted.subscribe(silent -> sound.setVolume(silent ? 0 : 1));
        context.tasks().run(progress -> openShown(roll), this::opened, this::failed);
    }

    private Opened openShown(Roll roll) throws IOException {
        Optional<SubstituteFile> substitute = SubstituteFile.of(roll, item);
        if (substitute.isPresent()) {
            try {
                return new Opened(OpenClip.ofVideo(roll, substitute.get().file()), true);
            } catch (BadInputException ofAnotherKind) {
                context.notices()
                        .info(TEXTS.get(
                                "substitute.unplayable", substitute.get().file().getFileName()));
            }
        }
        return new Opened(OpenClip.of(roll, item, editor.developer()), false);
    }

    private Optional<OpenClip> open() {
        return Optional.ofNullable(open);
    }

    ObjectExpression<ClipSettings> settings() {
        return settings;
    }

    int firstFrame() {
        return Math.max(0, settings.get().firstFrame(frameCount.get()));
    }

    int lastFrame() {
        return Math.max(0, settings.get().lastFrame(frameCount.get()));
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
        clock.every(TICK);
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
        change(ClipSettings.DEFAULT);
    }

    /** Hands any change to the roll's editor, which keeps it and tries again if the disk refuses. */
    void save() {
        edits.save();
    }

    void close() {
        closed = true;
        pause();
        fetching.cancel();
        sound.close();
        edits.close();
        open().ifPresent(this::release);
    }

    /** A handle has moved: keeps these frames and those between, and shows the one under that handle. */
    void dragTrim(int first, int last) {
        seek(first == firstFrame() ? last : first);
        trim(first, last);
    }

    private void trim(int first, int last) {
        pause();
        if (open != null) {

            change(new ClipSettings(settings.get().framesPerSecond(), first, frameCount.get() - 1 - last));
        }
    }

    private void change(ClipSettings changed) {
        if (editable.get() && !changed.equals(settings.get())) {
            edits.set(changed, QUIET);
        }
    }

    private void opened(Opened ready) {
        if (closed) {
            release(ready.clip());
            return;
        }
        editable.set(!ready.substituted());
        open = ready.clip();
        Clip clip = open.clip();
        frameCount.set(clip.footage().frameCount());
        settings.subscribe(now -> rate.set(now.rateOr(clip.naturalRate())));
        rate.addListener((property, before, changed) -> {
            pause();
            ClipSettings present = settings.get();
            if (changed.doubleValue() != present.rateOr(clip.naturalRate())) {
                change(new ClipSettings(changed, present.trimStart(), present.trimEnd()));
            }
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

    private void show(int frame) {
        position.set(frame);
        open().map(clip -> clip.clip().footage())
                .ifPresent(footage -> fetching.run(
                        progress -> footage.frame(frame),
                        fetched -> {
                            picture.set(fetched);
                            problem.set("");
                        },
                        this::failed));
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
