package dev.dualcam.ui.kit;

import java.time.Duration;

/** Calls an action on the window's thread, once or again and again. Starting it replaces an earlier start. */
public final class Timer {
    private final Scheduler scheduler;
    private final Runnable action;
    private Runnable callOff = () -> {};

    Timer(Scheduler scheduler, Runnable action) {
        this.scheduler = scheduler;
        this.action = action;
    }

    public void once(Duration delay) {
        stop();
        callOff = scheduler.after(delay, action);
    }

    /** The first call comes after one interval. */
    public void every(Duration interval) {
        stop();
        callOff = scheduler.after(interval, () -> {
            every(interval);
            action.run();
        });
    }

    public void stop() {
        callOff.run();
    }
}
