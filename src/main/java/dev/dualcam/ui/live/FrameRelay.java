package dev.dualcam.ui.live;

import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.LiveListener;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries frames to the JavaFX thread. The newest wins: one that is overtaken while it waits is dropped. */
public final class FrameRelay implements LiveListener {
    private final Executor window;
    private final Consumer<LiveFrame> show;
    private final AtomicReference<@Nullable LiveFrame> waiting = new AtomicReference<>();
    private final AtomicLong dropped = new AtomicLong();

    /** Calls {@code show} through {@code window}, with never more than one call queued. */
    public FrameRelay(Executor window, Consumer<LiveFrame> show) {
        this.window = window;
        this.show = show;
    }

    @Override
    public void frame(LiveFrame frame) {
        if (waiting.getAndSet(frame) == null) {
            window.execute(() -> show.accept(Objects.requireNonNull(waiting.getAndSet(null))));
        } else {
            dropped.incrementAndGet();
        }
    }

    public long dropped() {
        return dropped.get();
    }
}
