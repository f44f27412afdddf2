package dev.dualcam.ui.live;

import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.format.image.ImageFiles;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.media.Picture;
import dev.dualcam.service.Job;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Tasks;
import dev.dualcam.ui.kit.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/**
 * Plays a stop-motion that is still being made, over and over. Its video cannot be read until it is finished, so the
 * frames are also kept here, as JPEG, which takes a twentieth of the memory.
 */
final class Flipbook {
    /** Of a longer film, only this many of the latest frames are played. */
    static final int MOST_FRAMES = 1200;

    private static final int QUALITY = 85;

    /** A frame on show, and its number in the film, from 1. */
    record Page(Picture picture, int number) {}

    final BooleanProperty playing = new SimpleBooleanProperty();
    final ObjectProperty<@Nullable Page> page = new SimpleObjectProperty<>();

    private final Tasks tasks;
    private final Duration frameTime;
    private final Timer turner;
    private final NewestTask decoding;
    private final List<Job<byte[]>> frames = new ArrayList<>();
    private int forgotten;
    private int next;

    Flipbook(Tasks tasks, double framesPerSecond) {
        this.tasks = tasks;
        frameTime = Duration.ofMillis(Math.round(1000 / framesPerSecond));
        turner = tasks.timer(this::turn);
        decoding = tasks.newest();
    }

    void add(Picture picture) {
        stop();
        frames.add(Job.start(tasks.executor(), progress -> ImageFiles.jpeg(picture, QUALITY, PhotoInfo.UNKNOWN)));
        if (frames.size() > MOST_FRAMES) {
            frames.remove(0);
            forgotten++;
        }
    }

    void removeLast() {
        stop();
        frames.remove(frames.size() - 1);
    }

    void clear() {
        stop();
        frames.clear();
        forgotten = 0;
    }

    void toggle() {
        if (playing.get()) {
            stop();
        } else if (!frames.isEmpty()) {
            playing.set(true);
            next = 0;
            turner.every(frameTime);
            turn();
        }
    }

    void stop() {
        turner.stop();
        decoding.cancel();
        playing.set(false);
        page.set(null);
    }

    private void turn() {
        Job<byte[]> frame = frames.get(next);
        int number = forgotten + next + 1;
        next = (next + 1) % frames.size();
        decoding.run(progress -> new Page(ImageDecoder.decode(frame.await(), "Frame " + number), number), page::set);
    }
}
