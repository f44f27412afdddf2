package dev.dualcam.service.live.record;

import dev.dualcam.media.Picture;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Chosen frames, played one after another at a fixed rate. Each goes to disk when the next is added, so that the
 * latest can still be taken back and a crash costs no more than that one. Thread-safe.
 */
public final class Animation {
    private final Recorder recorder;
    private @Nullable Picture committed;
    private @Nullable Picture pending;
    private int committedCount;

    /** Plays at the recorder's rate. */
    public Animation(Recorder recorder) {
        this.recorder = recorder;
    }

    public synchronized void add(Picture picture) {
        commit();
        pending = picture;
    }

    public synchronized boolean canTakeBack() {
        return pending != null;
    }

    /** Drops the latest frame. Only that one can be. */
    public synchronized void takeBack() {
        pending = null;
    }

    /** The last frame so far, to show as an onion skin. */
    public synchronized Optional<Picture> latest() {
        return Optional.ofNullable(pending == null ? committed : pending);
    }

    public synchronized int frameCount() {
        return committedCount + (pending == null ? 0 : 1);
    }

    public synchronized CompletableFuture<Recording> finish() {
        commit();
        return recorder.finishAt(nanosAt(committedCount));
    }

    private void commit() {
        if (pending != null) {
            recorder.add(pending, nanosAt(committedCount++));
            committed = pending;
            pending = null;
        }
    }

    private long nanosAt(int frame) {
        return Math.round(frame * 1e9 / recorder.framesPerSecond());
    }
}
