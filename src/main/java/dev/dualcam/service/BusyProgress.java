package dev.dualcam.service;

import dev.dualcam.camera.BusyListener;
import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Progress;
import java.util.function.Consumer;

/** A job's progress, whose step says so while the job waits for a busy camera. */
final class BusyProgress implements Progress, BusyListener {
    private static final String WAITING = "Waiting for the camera, which is busy";

    private final Progress job;
    private final Consumer<Boolean> onWaiting;
    private String step = "";
    private boolean waiting;

    BusyProgress(Progress job, Consumer<Boolean> onWaiting) {
        this.job = job;
        this.onWaiting = onWaiting;
    }

    @Override
    public void update(double fraction) {
        job.update(fraction);
    }

    @Override
    public void step(String description) {
        step = description;
        job.step(description);
    }

    @Override
    public boolean isCancelled() {
        return job.isCancelled();
    }

    @Override
    public void waiting() throws CancelledException {
        job.checkCancelled();
        job.step(WAITING);
        setWaiting(true);
    }

    @Override
    public void finished() {
        job.step(step);
        setWaiting(false);
    }

    private void setWaiting(boolean now) {
        if (waiting != now) {
            waiting = now;
            onWaiting.accept(now);
        }
    }
}
