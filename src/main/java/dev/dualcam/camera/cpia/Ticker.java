package dev.dualcam.camera.cpia;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Threads;
import java.time.Duration;

/** The driver's sense of time, which tests replace with that of the emulated bus. */
public interface Ticker {
    Ticker SYSTEM = new Ticker() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public void pause(Duration time) throws CancelledException {
            Threads.pause(time);
        }
    };

    long nanos();

    void pause(Duration time) throws CancelledException;

    default boolean hasPassed(Duration time, long sinceNanos) {
        return nanos() - sinceNanos >= time.toNanos();
    }
}
