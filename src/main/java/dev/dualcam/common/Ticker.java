package dev.dualcam.common;

import java.time.Duration;

/** A driver's sense of time, which tests replace with that of an emulator. */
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
