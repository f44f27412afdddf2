package dev.dualcam.emulator.stv0680;

/** The firmware turns a command down. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int THE_COMMAND = -1;

    private final int code;
    private final int detail;

    Refusal(int code) {
        this(
                code,
                code == ErrorCode.COMMS_ERROR || code == ErrorCode.BAD_INDEX || code == ErrorCode.CAMERA_FULL
                        ? 0
                        : THE_COMMAND);
    }

    Refusal(int code, int detail) {
        super("error " + code, null, false, false);
        this.code = code;
        this.detail = detail;
    }

    /** What GET_LAST_ERROR says afterwards. */
    byte[] report(int commandId) {
        return new byte[] {(byte) code, (byte) (detail == THE_COMMAND ? commandId : detail)};
    }
}
