package dev.dualcam.ui.waveform;

import dev.dualcam.common.Failures;
import dev.dualcam.media.Sound;
import dev.dualcam.service.audio.SoundPlayer;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.ui.kit.Tasks;
import dev.dualcam.ui.kit.Timer;
import java.time.Duration;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleDoubleProperty;

/** A sound player as properties that a view can bind to. It belongs to the window's thread. */
public final class Playback {
    private static final Duration FOLLOWING_INTERVAL = Duration.ofMillis(15);

    private final SoundPlayer player;
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper positionSeconds = new ReadOnlyDoubleWrapper();
    private final ReadOnlyDoubleWrapper lengthSeconds = new ReadOnlyDoubleWrapper();
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private final DoubleProperty volume = new SimpleDoubleProperty(1);

    private final Timer follower;

    public Playback(Tasks tasks, Speaker speaker) {
        player = new SoundPlayer(speaker);
        follower = tasks.timer(this::follow);
        player.onFailure(failure -> tasks.onWindow(() -> problem.set(Failures.describe(failure))));
        volume.addListener(changed -> player.setVolume(volume.get()));
    }

    public ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty positionSeconds() {
        return positionSeconds.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty lengthSeconds() {
        return lengthSeconds.getReadOnlyProperty();
    }

    /** Why the last try at playing failed, such as that there is no sound device; otherwise empty. */
    public ReadOnlyStringProperty problem() {
        return problem.getReadOnlyProperty();
    }

    /** From 0 to 1. */
    public DoubleProperty volume() {
        return volume;
    }

    /** Stops, and stands at the start of this sound. */
    public void load(Sound sound) {
        player.load(sound);
        lengthSeconds.set(sound.seconds());
        follow();
    }

    /** Carries on from the same place in another version of the sound. */
    public void swap(Sound sound) {
        boolean wasPlaying = player.isPlaying();
        double position = player.positionSeconds();
        load(sound);
        seek(position);
        if (wasPlaying) {
            play();
        }
    }

    public void play() {
        problem.set("");
        player.play();
        follower.every(FOLLOWING_INTERVAL);
        follow();
    }

    public void pause() {
        player.pause();
        follow();
    }

    public void toggle() {
        if (player.isPlaying()) {
            pause();
        } else {
            play();
        }
    }

    public void seek(double seconds) {
        player.seek(seconds);
        follow();
    }

    private void follow() {
        boolean stillPlaying = player.isPlaying();
        positionSeconds.set(player.positionSeconds());
        playing.set(stillPlaying);
        if (!stillPlaying) {
            follower.stop();
        }
    }
}
