package dev.dualcam.service.live.record;

import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.LiveListener;
import java.time.Duration;

/** Adds one live frame to an animation in each interval. */
public final class TimeLapse implements LiveListener {
    private final Animation animation;
    private final long intervalNanos;
    private boolean begun;
    private long dueNanos;

    public TimeLapse(Animation animation, Duration interval) {
        this.animation = animation;
        this.intervalNanos = interval.toNanos();
    }

    @Override
    public void frame(LiveFrame frame) {
        long lateNanos = begun ? frame.arrivalNanos() - dueNanos : 0;
        if (lateNanos >= 0) {
            begun = true;
            animation.add(frame.picture());
            // Staying on the first frame's grid keeps lateness from adding up; missed turns are skipped.
            dueNanos = frame.arrivalNanos() - lateNanos % intervalNanos + intervalNanos;
        }
    }
}
