package dev.dualcam.ui.kit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Tells listeners, on the JavaFX thread, that something has happened. */
public final class Signal {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    /** Returns the way to stop listening. */
    public Runnable listen(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** May be called on any thread. */
    public void fire() {
        Tasks.onFxThread(() -> listeners.forEach(Runnable::run));
    }
}
