package dev.dualcam.service.contents;

import dev.dualcam.common.Threads;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Entry;
import dev.dualcam.media.RawFrame;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Develops a process's first pictures and throws them away, while the link is the bottleneck. The JIT compiler has
 * then done its work when the pictures are saved, and leaves every core to them.
 */
final class WarmUp {
    private static final AtomicInteger LEFT = new AtomicInteger(48);

    /** One that has seen a whole roll takes other branches than a new one, and those are the ones to be compiled. */
    private static final SensorEvidence EVIDENCE = new SensorEvidence();

    private static final Semaphore IDLE = new Semaphore(1);

    private WarmUp() {}

    /** Returns at once. */
    static void offer(Entry entry) {
        if (entry.header().isPicture() && LEFT.get() > 0 && IDLE.tryAcquire()) {
            LEFT.decrementAndGet();
            Threads.start("warm-up", () -> develop(entry));
        }
    }

    private static void develop(Entry entry) {
        try {
            RawFrame frame = entry.toFrame(false);
            EVIDENCE.learn(frame);
            new PictureRenderer(EVIDENCE)
                    .render(frame, PhotoInfo.UNKNOWN, DevelopSettings.DEFAULT, OutputOptions.DEFAULT);
        } catch (IOException | RuntimeException failure) {
            // Saving the picture meets the same failure, and reports it.
        } finally {
            IDLE.release();
        }
    }
}
