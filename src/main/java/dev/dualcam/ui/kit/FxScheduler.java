package dev.dualcam.ui.kit;

import dev.dualcam.common.Threads;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.animation.PauseTransition;
import javafx.application.Platform;

/** The JavaFX thread and its clock, and a pool of threads beside it. */
public final class FxScheduler implements Scheduler {
    private static final int THREADS = Math.max(3, Runtime.getRuntime().availableProcessors());

    private final ExecutorService pool = Executors.newFixedThreadPool(THREADS, Threads.daemons("window task"));

    private final Executor writers = Executors.newCachedThreadPool(Threads.daemons("writer"));

    @Override
    public boolean isWindowThread() {
        return Platform.isFxApplicationThread();
    }

    @Override
    public void later(Runnable action) {
        Platform.runLater(action);
    }

    @Override
    public Runnable after(Duration delay, Runnable action) {
        PauseTransition pause = new PauseTransition(javafx.util.Duration.millis((double) delay.toMillis()));
        pause.setOnFinished(finished -> action.run());
        pause.play();
        return pause::stop;
    }

    @Override
    public Executor background() {
        return pool;
    }

    @Override
    public Executor writers() {
        return writers;
    }

    @Override
    public void close() {
        Tasks.finish(pool);
    }
}
