package dev.dualcam.ui.kit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;

/** Tells listeners, on the window's thread, that something has happened. */
public final class Signal {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Executor delivery;

    /** A signal that is fired on the window's thread. {@link Tasks#signal} makes one for any thread. */
    public Signal() {
        this(Runnable::run);
    }

    Signal(Executor delivery) {
        this.delivery = delivery;
    }

    /** Returns the way to stop listening. */
    public Runnable listen(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void fire() {
        delivery.execute(() -> listeners.forEach(Runnable::run));
    }
}
