package dev.dualcam.ui.kit;

import dev.dualcam.service.Job;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The long work that the bar at the foot of the window shows, with its progress, time left and Cancel. */
public final class Jobs {
    private final ObservableList<RunningJob> running = FXCollections.observableArrayList();
    private final Tasks tasks;

    Jobs(Tasks tasks) {
        this.tasks = tasks;
    }

    public ObservableList<RunningJob> running() {
        return running;
    }

    /** Shows a job until it ends, and returns it, to be given to {@link Tasks#watch}. */
    public <T> Job<T> show(String title, Job<T> job) {
        RunningJob shown = new RunningJob(title, job, tasks);
        running.add(shown);
        tasks.watch(job, value -> running.remove(shown), failure -> running.remove(shown));
        return job;
    }

    /** Runs work in the background and shows it. A failure becomes a notice. */
    public <T> void run(String title, Job.Work<T> work, Consumer<? super T> onDone) {
        tasks.watch(show(title, Job.start(tasks.executor(), work)), onDone);
    }
}
