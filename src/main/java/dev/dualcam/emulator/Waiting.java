package dev.dualcam.emulator;

import dev.dualcam.link.LinkException;
import java.util.concurrent.locks.LockSupport;

/** Whether an in-process link lets time pass. */
public enum Waiting {
    /** Transfers take as long as the device says, and a time-out takes as long as the caller allowed. */
    REAL_TIME,
    /** Nothing sleeps: whatever the device does not have ready times out at once. */
    NONE;

    /** How often a host looks again at a device that has nothing ready: one USB frame. */
    public static final long POLL_NANOS = 1_000_000;

    /** Waits about this long; {@link Thread#sleep} would round to milliseconds. An interrupt ends the transfer. */
    public static void pause(long nanos) throws LinkException {
        LockSupport.parkNanos(nanos);
        if (Thread.currentThread().isInterrupted()) {
            throw LinkException.timeout();
        }
    }
}
