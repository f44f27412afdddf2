package dev.dualcam.sdk;

import dev.dualcam.media.Picture;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.LiveStatistics;
import java.io.IOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** Carries frames from the camera's thread to the caller's. */
final class Streaming {
    private static final long POLL_MILLIS = 50;

    private Streaming() {}

    static void run(CameraSession session, LiveFeed feed, FrameHandler handler) throws IOException {
        BlockingQueue<Picture> newest = new ArrayBlockingQueue<>(1);
        feed.addListener(frame -> {
            newest.clear();
            newest.add(frame.picture());
        });
        Job<LiveStatistics> job = session.submit(feed);
        try {
            while (!job.result().isDone()) {
                Picture picture = newest.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (picture != null && !handler.onFrame(Images.of(picture))) {
                    break;
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            feed.stop();
        }
        Explained.call(job::await);
    }
}
