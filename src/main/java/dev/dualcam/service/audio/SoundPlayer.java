package dev.dualcam.service.audio;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Threads;
import dev.dualcam.media.Sound;
import dev.dualcam.sound.Pcm16;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Plays one sound at a time. Safe on any thread, and no method waits for the device, so the JavaFX thread may call them
 * all. The device is held only while something plays.
 */
public final class SoundPlayer implements AutoCloseable {
    private static final int BLOCKS_A_SECOND = 50;
    private static final int IDLE_THREAD_SECONDS = 5;

    private final Speaker speaker;
    private final Executor thread = new ThreadPoolExecutor(
            0, 1, IDLE_THREAD_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Threads.daemons("sound player"));

    private volatile double volume = 1;
    private volatile Consumer<IOException> failureListener = failure -> {};
    private Sound sound = new Sound(new float[0], Sound.CAMERA_RATE_HZ);
    private int position;

    /** The stretch of playing under way. Pausing or seeking completes it, which the playing thread then notices. */
    private CompletableFuture<Void> run = CompletableFuture.completedFuture(null);

    public SoundPlayer(Speaker speaker) {
        this.speaker = speaker;
    }

    /** Hears, on the playing thread, why a sound could not be played. The message is fit to show. */
    public void onFailure(Consumer<IOException> listener) {
        failureListener = listener;
    }

    /** Stops, and stands at the start of this sound. */
    public synchronized void load(Sound next) {
        pause();
        sound = next;
        position = 0;
    }

    /** Plays this sound from its start, in place of whatever is playing. */
    public synchronized void play(Sound next) {
        load(next);
        play();
    }

    /** Plays on from the position, or from the start if the end was reached. */
    public synchronized void play() {
        if (isPlaying()) {
            return;
        }
        int from = position < sound.samples().length ? position : 0;
        Sound playing = sound;
        CompletableFuture<Void> started = new CompletableFuture<>();
        position = from;
        run = started;
        thread.execute(() -> stream(playing, from, started));
    }

    public synchronized void pause() {
        run.complete(null);
    }

    public synchronized void seek(double seconds) {
        boolean resume = isPlaying();
        pause();
        position = (int) Math.max(0, Math.min(sound.samples().length, Math.round(seconds * sound.rateHz())));
        if (resume && position < sound.samples().length) {
            play();
        }
    }

    /** From 0, silent, to 1, the samples as they are. The gain is its square, which the ear finds more even. */
    public void setVolume(double fraction) {
        volume = Math.max(0, Math.min(1, fraction));
    }

    public synchronized boolean isPlaying() {
        return !run.isDone();
    }

    /** What is being heard now. Cheap enough to ask for every frame. */
    public synchronized double positionSeconds() {
        return (double) position / sound.rateHz();
    }

    /** Plays the sound to its end, and throws what stopped it. For callers that may wait. */
    public void playAndWait(Sound next) throws IOException {
        CompletableFuture<Void> started;
        synchronized (this) {
            play(next);
            started = run;
        }
        try {
            started.get();
        } catch (InterruptedException interrupted) {
            pause();
            Thread.currentThread().interrupt();
            throw new CancelledException();
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof IOException known ? known : new IOException(failed.getCause());
        }
    }

    @Override
    public void close() {
        pause();
    }

    private void stream(Sound playing, int from, CompletableFuture<Void> current) {
        if (current.isDone()) {
            return;
        }
        float[] samples = playing.samples();
        int block = Math.max(1, playing.rateHz() / BLOCKS_A_SECOND);
        try (Speaker.Line line = speaker.open(playing.rateHz())) {
            for (int next = from; next < samples.length && !current.isDone(); next += block) {
                int end = Math.min(samples.length, next + block);
                double fraction = volume;
                line.write(Pcm16.encode(samples, next, end, fraction * fraction));
                advance(current, end - line.queuedSamples());
            }
            if (!current.isDone()) {
                line.drain();
                advance(current, samples.length);
            }
        } catch (IOException failure) {
            current.completeExceptionally(failure);
            failureListener.accept(failure);
        } finally {
            current.complete(null);
        }
    }

    private synchronized void advance(CompletableFuture<Void> current, int heard) {
        if (!current.isDone()) {
            position = Math.max(position, heard);
        }
    }
}
