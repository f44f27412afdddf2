package dev.dualcam.service.live.share;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Holds the newest of a series of values. A slow reader skips some, and the writer never waits. */
final class Newest<T> {
    private @Nullable T value;
    private boolean closed;

    synchronized void publish(T next) {
        value = next;
        notifyAll();
    }

    /** Waits for a value other than the one already seen. Null once closed, or when none came in time. */
    @SuppressWarnings("ReferenceEquality") // Two frames that look alike are still two frames.
    synchronized @Nullable T awaitOther(@Nullable T seen, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!closed && value == seen) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                return null;
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return closed ? null : value;
    }

    synchronized boolean isClosed() {
        return closed;
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
