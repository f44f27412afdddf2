package dev.dualcam.emulator.stv0680;

/** The firmware's operating modes, each with the number that GET_USER_IO reports. */
enum Mode {
    START_UP(1),
    VIDEO(2),
    BUSY(4),
    IDLE(8);

    private final int code;

    Mode(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
