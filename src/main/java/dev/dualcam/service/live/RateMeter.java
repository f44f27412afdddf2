package dev.dualcam.service.live;

import java.util.ArrayDeque;
import java.util.concurrent.TimeUnit;

/** The rate of recent frames. It sinks while none comes. */
final class RateMeter {
    private static final long WINDOW_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final double NANOS_PER_SECOND = 1e9;

    private final ArrayDeque<Long> arrivals = new ArrayDeque<>();

    void count(long arrivalNanos) {
        arrivals.add(arrivalNanos);
        while (arrivals.size() > 2 && arrivalNanos - arrivals.getFirst() > WINDOW_NANOS) {
            arrivals.removeFirst();
        }
    }

    double framesPerSecond(long nowNanos) {
        int intervals = arrivals.size() - 1;
        if (intervals < 1) {
            return 0;
        }
        double span = (double) (arrivals.getLast() - arrivals.getFirst());
        double overdue = Math.max(0, nowNanos - arrivals.getLast() - span / intervals);
        return intervals * NANOS_PER_SECOND / Math.max(1, span + overdue);
    }
}
