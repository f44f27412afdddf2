package dev.dualcam.emulator.stv0680;

/** The errors of section 20.1 that this firmware runs into by itself. A test can ask for any other by number. */
final class ErrorCode {
    static final int OK = 0;
    static final int BUSY = 1;
    static final int COMMS_ERROR = 4;
    static final int BAD_EXPOSURE = 5;
    static final int BAD_INDEX = 6;
    static final int CAMERA_FULL = 7;
    static final int BAD_COMMAND = 8;
    static final int BAD_PARAM = 9;
    static final int BAD_DATALEN = 10;
    static final int TASK_FAILED = 11;
    static final int FLASH_PROGRAM_FAILED = 12;
    static final int BAD_ADDRESS = 13;
    static final int BAD_PAGE = 14;
    static final int EXISTING_IMAGE_SMALLER = 15;
    static final int NOT_ALLOWED = 16;

    private ErrorCode() {}
}
