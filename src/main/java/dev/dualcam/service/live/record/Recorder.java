package dev.dualcam.service.live.record;

import dev.dualcam.common.Threads;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.format.video.VideoWriter;
import dev.dualcam.media.Picture;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.LiveListener;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Writes frames to a file on a thread of its own, so that a slow disk never holds up the camera. Thread-safe. */
public final class Recorder implements LiveListener {
    /** About ten seconds of CIF may wait for the disk. */
    private static final long MOST_WAITING_PIXELS = 16_000_000;

    /** A frame or, with no picture, the end. */
    private record Step(@Nullable Picture picture, long nanos) {}

    private final RecordingTarget target;
    private final VideoFormat format;
    private final double framesPerSecond;
    private final RecordingJournal journal;
    private final BlockingQueue<Step> steps = new LinkedBlockingQueue<>();
    private final AtomicLong waitingPixels = new AtomicLong();
    private final AtomicLong written = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();
    private final CompletableFuture<Recording> result = new CompletableFuture<>();
    private final long limitNanos;

    private Recorder(
            RecordingTarget target,
            VideoFormat format,
            double framesPerSecond,
            RecordingJournal journal,
            long limitNanos) {
        this.target = target;
        this.format = format;
        this.framesPerSecond = framesPerSecond;
        this.journal = journal;
        this.limitNanos = limitNanos;
    }

    /** Records until it is told to finish. */
    public static Recorder start(
            RecordingTarget target, VideoFormat format, double framesPerSecond, RecordingJournal journal) {
        return start(target, format, framesPerSecond, journal, Duration.ofNanos(Long.MAX_VALUE / 2));
    }

    /** Finishes by itself once {@code limit} has passed since the first frame. */
    public static Recorder start(
            RecordingTarget target,
            VideoFormat format,
            double framesPerSecond,
            RecordingJournal journal,
            Duration limit) {
        Recorder recorder = new Recorder(target, format, framesPerSecond, journal, limit.toNanos());
        Threads.start("recorder", recorder::run);
        return recorder;
    }

    @Override
    public void frame(LiveFrame frame) {
        add(frame.picture(), frame.arrivalNanos());
    }

    /** Ends the recording now. The frames that are waiting are still written. */
    public CompletableFuture<Recording> finish() {
        return finishAt(System.nanoTime());
    }

    /** Completes once the file is whole, on the recorder's thread. After a failure, what was written still plays. */
    public CompletableFuture<Recording> result() {
        return result;
    }

    public long dropped() {
        return dropped.get();
    }

    double framesPerSecond() {
        return framesPerSecond;
    }

    void add(Picture picture, long nanos) {
        if (result.isDone()) {
            return;
        }
        if (waitingPixels.get() > MOST_WAITING_PIXELS) {
            dropped.incrementAndGet();
        } else {
            waitingPixels.addAndGet(picture.pixels().length);
            steps.add(new Step(picture, nanos));
        }
    }

    CompletableFuture<Recording> finishAt(long nanos) {
        steps.add(new Step(null, nanos));
        return result;
    }

    private void run() {
        try {
            Step first = steps.take();
            result.complete(first.picture() == null ? new Recording(List.of(), 0, 0, Duration.ZERO) : record(first));
        } catch (IOException | InterruptedException | RuntimeException | Error failure) {
            result.completeExceptionally(failure);
        }
        steps.clear();
    }

    private Recording record(Step first) throws IOException, InterruptedException {
        Path file = target.open(format);
        VideoWriter writer;
        try {
            writer = VideoWriter.create(file, format, framesPerSecond);
        } catch (IOException | RuntimeException failure) {
            target.closed(file, List.of());
            throw failure;
        }
        try (RecordingJournal.Note note = journal.note(file)) {
            long endNanos;
            try (writer) {
                endNanos = writeAll(writer, first);
                writer.finish(endNanos);
            } finally {
                target.closed(file, writer.files());
            }
            note.markComplete();
            return new Recording(
                    writer.files(), written.get(), dropped.get(), Duration.ofNanos(endNanos - first.nanos()));
        }
    }

    /** Returns the time at which the recording ends. */
    private long writeAll(VideoWriter writer, Step first) throws IOException, InterruptedException {
        long deadline = first.nanos() + limitNanos;
        Step step = first;
        while (step != null && step.nanos() - deadline < 0) {
            Picture picture = step.picture();
            if (picture == null) {
                return step.nanos();
            }
            writer.write(picture, step.nanos());
            waitingPixels.addAndGet(-picture.pixels().length);
            written.incrementAndGet();
            step = steps.poll(Math.min(limitNanos, deadline - System.nanoTime()), TimeUnit.NANOSECONDS);
        }
        return deadline;
    }
}
