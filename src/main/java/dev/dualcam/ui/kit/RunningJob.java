package dev.dualcam.ui.kit;

import dev.dualcam.service.Job;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** A job as the JavaFX thread sees it. However often the work reports, at most one update is waiting. */
public final class RunningJob {
    private final String title;
    private final Job<?> job;
    private final Tasks tasks;
    private final ReadOnlyObjectWrapper<Job.State> state;
    private final ReadOnlyBooleanWrapper cancelling = new ReadOnlyBooleanWrapper();
    private final AtomicBoolean updateWaiting = new AtomicBoolean();

    RunningJob(String title, Job<?> job, Tasks tasks) {
        this.tasks = tasks;
        this.title = title;
        this.job = job;
        this.state = new ReadOnlyObjectWrapper<>(job.state());
        job.onProgress(reported -> update());
    }

    public String title() {
        return title;
    }

    public ReadOnlyObjectProperty<Job.State> state() {
        return state.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty cancelling() {
        return cancelling.getReadOnlyProperty();
    }

    public void cancel() {
        cancelling.set(true);
        job.cancel();
    }

    private void update() {
        if (updateWaiting.compareAndSet(false, true)) {
            tasks.later(() -> {
                updateWaiting.set(false);
                state.set(job.state());
            });
        }
    }
}
