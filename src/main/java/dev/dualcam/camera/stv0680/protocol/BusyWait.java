package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.camera.BusyListener;
import dev.dualcam.camera.CameraException;
import dev.dualcam.common.Ticker;
import java.io.IOException;
import java.time.Duration;

/**
 * One command's wait for a camera that refuses it. Cancelling would free the camera at once, but would also cut short
 * its owner's memo, clip or self-timer. So it is cancelled only when it is sending to nobody, or seems stuck.
 */
final class BusyWait {
    /** Twice the self-timer. It starts afresh while a button is down or the count moves. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** Longer than a memo that fills the memory. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);

    /** Storing one picture takes less, and is not worth a message. */
    private static final Duration UNANNOUNCED = Duration.ofMillis(500);

    private static final Duration POLL = Duration.ofMillis(100);

    private final Channel channel;
    private final Activity activity;
    private final Ticker ticker;
    private final BusyListener listener;
    private boolean announced;

    BusyWait(Channel channel, BusyListener listener) {
        this.channel = channel;
        this.activity = channel.activity();
        this.ticker = channel.ticker();
        this.listener = listener;
    }

    /** Returns when the camera is idle, or has been told to be. */
    void await() throws IOException {
        try {
            poll();
        } finally {
            if (announced) {
                listener.finished();
            }
        }
    }

    private void poll() throws IOException {
        long startNanos = ticker.nanos();
        long usedNanos = startNanos;
        UserInfo now = activity.confirmed();
        while (now.mode() != UserInfo.Mode.IDLE) {
            if (activity.isSendingToNobody(now.mode()) || ticker.hasPassed(PATIENCE, usedNanos)) {
                interrupt(now.mode(), ticker.hasPassed(PATIENCE, usedNanos));
                return;
            }
            if (ticker.hasPassed(LONGEST_WAIT, startNanos)) {
                throw new CameraException("The camera is still busy. See that none of its buttons is stuck down.");
            }
            if (ticker.hasPassed(UNANNOUNCED, startNanos)) {
                announced = true;
                listener.waiting();
            }
            ticker.pause(POLL);
            UserInfo before = now;
            now = activity.confirmed();
            if (now.buttons() != 0 || now.index() != before.index()) {
                usedNanos = ticker.nanos();
            }
        }
    }

    private void interrupt(UserInfo.Mode mode, boolean stuck) throws IOException {
        if (mode != UserInfo.Mode.STARTING) {
            channel.cancel();
        }
        if (stuck && !becomesIdle()) {
            throw new CameraException("The camera stays busy, though it was given " + PATIENCE.toSeconds()
                    + " seconds and then told to stop. Unplug it and plug it in again, but leave its batteries in.");
        }
    }

    private boolean becomesIdle() throws IOException {
        long startNanos = ticker.nanos();
        while (activity.confirmed().mode() != UserInfo.Mode.IDLE) {
            if (ticker.hasPassed(Transport.REPLY_TIMEOUT, startNanos)) {
                return false;
            }
            ticker.pause(POLL);
        }
        return true;
    }
}
