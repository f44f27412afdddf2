package dev.dualcam.emulator.usb;

import dev.dualcam.link.LinkException;

/** How a transfer stands, with the Linux error number that USB/IP reports it by. */
enum Outcome {
    DONE(0),
    PENDING(115),
    STALL(32),
    OVERFLOW(75),
    /** A bad CRC, or no such endpoint in the current setting. */
    PROTOCOL_ERROR(71),
    UNPLUGGED(19),
    CANCELLED(104);

    private final int errno;

    Outcome(int errno) {
        this.errno = errno;
    }

    int urbStatus() {
        return -errno;
    }

    /** Throws what a real link throws for this. */
    void check() throws LinkException {
        switch (this) {
            case DONE -> {}
            case PENDING, CANCELLED -> throw LinkException.timeout();
            case STALL -> throw LinkException.stall();
            case UNPLUGGED -> throw LinkException.unplugged();
            case OVERFLOW ->
                throw new LinkException(
                        LinkException.Reason.OVERFLOW, "The camera sent more than was asked for. Try again.");
            case PROTOCOL_ERROR ->
                throw new LinkException(
                        LinkException.Reason.NOISE, "A USB transfer failed. Check the cable, and try again.");
        }
    }
}
