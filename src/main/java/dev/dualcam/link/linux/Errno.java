package dev.dualcam.link.linux;

import dev.dualcam.link.LinkException;

/** What one of Linux's error numbers means for a link. */
record Errno(LinkException.Reason reason, String remedy) {
    private static final int EPERM = 1;
    private static final int ENOENT = 2;
    private static final int ENXIO = 6;
    private static final int EAGAIN = 11;
    private static final int EACCES = 13;
    private static final int EBUSY = 16;
    private static final int ENODEV = 19;
    private static final int ENOTTY = 25;
    private static final int ETIMEDOUT = 110;

    static Errno of(int number) {
        return switch (number) {
            case ENOENT -> new Errno(LinkException.Reason.NOT_FOUND, "Check the name, and that its driver is loaded.");
            case EPERM, EACCES ->
                new Errno(LinkException.Reason.NO_PERMISSION, "Join the group that owns it, then log in again.");
            case EBUSY -> new Errno(LinkException.Reason.BUSY, "Close the program that is using it.");
            case ENODEV -> new Errno(LinkException.Reason.UNPLUGGED, "Connect it again.");
            case ENOTTY -> new Errno(LinkException.Reason.NO_DRIVER, "It is not the right kind of device.");
            case ENXIO, EAGAIN, ETIMEDOUT ->
                new Errno(LinkException.Reason.TIMEOUT, "Nothing answered; check the wiring and the power.");
            default -> new Errno(LinkException.Reason.NOISE, "Check the wiring and the power.");
        };
    }
}
