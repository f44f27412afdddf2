package dev.dualcam.testing;

import dev.dualcam.common.Progress;

/** A user who presses Cancel once this much is done. */
public final class CancelAfter implements Progress {
    private final double limit;
    private volatile boolean cancelled;

    public CancelAfter(double limit) {
        this.limit = limit;
    }

    @Override
    public void update(double fraction) {
        if (fraction >= limit) {
            cancelled = true;
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }
}
