package dev.dualcam.ui.sounds;

import dev.dualcam.media.Sound;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.Envelope;
import dev.dualcam.sound.SoundEdit;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Tasks;
import dev.dualcam.ui.kit.TrimSlider.Span;
import dev.dualcam.ui.waveform.Playback;
import dev.dualcam.ui.waveform.WaveformView;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * The chosen sound exactly as the camera would play it, and its pictures. They are made in the background; while a
 * handle is dragged, only the newest state is.
 */
final class Audition {
    /**
     * What the editor draws.
     *
     * @param source the outline of the unedited sound along the {@link #track}
     * @param result the outline of what the camera would play
     */
    record Drawing(Envelope source, Envelope result, boolean clipped) {
        static final Drawing NONE = new Drawing(Envelope.EMPTY, Envelope.EMPTY, false);
    }

    private record Request(BankSound sound, double fromSeconds, double toSeconds) {}

    private record Rendered(Sound heard, Drawing drawing) {}

    /** How much of what is trimmed away still shows on each side after zooming in, as a part of what is kept. */
    private static final double ZOOM_MARGIN = 0.25;

    private final NewestTask rendering;
    private final Playback playback;
    private final ObjectProperty<Drawing> drawing = new SimpleObjectProperty<>(Drawing.NONE);
    private final ObjectProperty<Span> track = new SimpleObjectProperty<>(new Span(0, 1));
    private Optional<Request> wanted = Optional.empty();
    private boolean playWhenReady;

    Audition(Tasks tasks, Playback playback, ObservableValue<Optional<BankSound>> sound) {
        this.rendering = tasks.newest();
        this.playback = playback;
        sound.subscribe(chosen -> request(chosen.map(this::keepingZoom)));
    }

    ObservableValue<Drawing> drawing() {
        return drawing;
    }

    /** The seconds of the unedited sound that are on show. It changes at once, so a handle never has a stale scale. */
    ObservableValue<Span> track() {
        return track;
    }

    Playback playback() {
        return playback;
    }

    /** Plays from the start, or stops. */
    void toggle() {
        if (playback.playing().get()) {
            playback.pause();
        } else if (rendering.isBusy()) {
            playWhenReady = true;
        } else if (wanted.isPresent()) {
            playback.seek(0);
            playback.play();
        }
    }

    void zoomToTrim() {
        request(wanted.map(Request::sound).map(sound -> {
            double start = sound.edit().startSeconds();
            double margin = ZOOM_MARGIN * sound.seconds();
            return new Request(
                    sound,
                    Math.max(0, start - margin),
                    Math.min(sound.source().seconds(), start + sound.seconds() + margin));
        }));
    }

    void zoomOut() {
        request(wanted.map(Request::sound).map(Audition::whole));
    }

    private Request keepingZoom(BankSound sound) {
        double start = sound.edit().startSeconds();
        double oneSample = 1.0 / Sound.CAMERA_RATE_HZ;
        return wanted.filter(last -> last.sound().source().equals(sound.source()))
                .filter(last -> start >= last.fromSeconds() && start + sound.seconds() <= last.toSeconds() + oneSample)
                .map(last -> new Request(sound, last.fromSeconds(), last.toSeconds()))
                .orElseGet(() -> whole(sound));
    }

    private static Request whole(BankSound sound) {
        return new Request(sound, 0, sound.source().seconds());
    }

    private void request(Optional<Request> next) {
        wanted = next;
        playWhenReady = false;
        playback.pause();
        if (next.isPresent()) {
            track.set(new Span(next.get().fromSeconds(), next.get().toSeconds()));
            rendering.run(progress -> render(next.get()), this::finish);
        } else {
            rendering.cancel();
            drawing.set(Drawing.NONE);
        }
    }

    private void finish(Rendered rendered) {
        drawing.set(rendered.drawing());
        if (rendering.isBusy()) {
            return;
        }
        playback.load(rendered.heard());
        if (playWhenReady) {
            playWhenReady = false;
            playback.play();
        }
    }

    private static Rendered render(Request request) {
        BankSound sound = request.sound();
        Sound heard = sound.audition();
        Sound shown = SoundEdit.NONE
                .withTrim(request.fromSeconds(), request.toSeconds())
                .apply(sound.source());
        return new Rendered(
                heard,
                new Drawing(
                        Envelope.of(shown, WaveformView.WIDE_COLUMNS),
                        Envelope.of(heard, WaveformView.WIDE_COLUMNS),
                        sound.clips()));
    }
}
