package dev.dualcam.ui.testing;

import static dev.dualcam.testing.Patience.await;

import dev.dualcam.testing.Patience;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import org.testfx.api.FxToolkit;

/** Starts JavaFX with no display, and runs a test's steps on its thread. */
public final class Fx {
    private static boolean started;

    private Fx() {}

    public static synchronized void start() {
        if (started) {
            return;
        }
        System.setProperty("testfx.robot", "glass");
        System.setProperty("testfx.headless", "true");
        System.setProperty("testfx.robot.write_sleep", "1");
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("headless.geometry", "1280x800-32");
        System.setProperty("prism.order", "sw");
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException slow) {
            throw new IllegalStateException("JavaFX did not start", slow);
        }
        Platform.setImplicitExit(false);
        started = true;
    }

    public static void run(Runnable step) {
        get(Executors.callable(step));
    }

    /** Throws what the step throws, so it may hold assertions. */
    public static <T> T get(Callable<T> step) {
        FutureTask<T> task = new FutureTask<>(step);
        if (Platform.isFxApplicationThread()) {
            task.run();
        } else {
            Platform.runLater(task);
        }
        try {
            return task.get(Patience.LIMIT.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException bug ? bug : new IllegalStateException(failed);
        } catch (InterruptedException | TimeoutException stuck) {
            throw new IllegalStateException("The JavaFX thread did not answer", stuck);
        }
    }

    /** Waits until the condition, asked on the JavaFX thread, is true. */
    public static void until(Callable<Boolean> condition) {
        await().until(() -> get(condition));
    }

    /** Waits until the assertions, run on the JavaFX thread, pass. */
    public static void eventually(Runnable assertions) {
        await().untilAsserted(() -> run(assertions));
    }
}
