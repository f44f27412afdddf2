package dev.dualcam.emulator.usb;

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
}
