package dev.dualcam.common;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** Keeps a loop that must go on from dying of one bad turn. Each kind of failure is logged and told once. For one thread. */
public final class Failsafe {
    /** One turn of the loop. */
    @FunctionalInterface
    public interface Turn {
        void run() throws IOException;
    }

    private final Consumer<Throwable> listener;
    private final Set<String> told = new HashSet<>();

    public Failsafe(Consumer<Throwable> listener) {
        this.listener = listener;
    }

    /** Returns whether the turn went well. */
    public boolean run(Turn turn) {
        try {
            turn.run();
            return true;
        } catch (IOException | RuntimeException | Error failure) {
            if (told.add(failure.getClass() + Arrays.toString(failure.getStackTrace()))) {
                LoggerFactory.getLogger(Failsafe.class)
                        .warn("{} carries on", Thread.currentThread().getName(), failure);
                listener.accept(failure);
            }
            return false;
        }
    }
}
