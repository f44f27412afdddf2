package dev.dualcam.emulator.stv0680;

/** Tables 2 and 3 of the command protocol: each command, the lengths and parameters it takes, and when it may run. */
enum Opcode {
    // Modes: Idle, Busy, Video, Start-up. Then the least and most data, and the highest P1 and P2.
    CLEAR_COMMS_ERROR(0x00, "IBVS", 0, 0, 0, 0),
    WRITE_CTRLREG(0x01, "I", 1, 16, 255, 3),
    WRITE_SDRAM(0x02, "I", 1, 16, 1, 0),
    UPLOAD_SDRAM(0x03, "I", 8, 8, 0, 0),
    CANCEL_TRANSACTION(0x04, "IBV", 0, 0, 0, 0),
    GRAB_IMAGE(0x05, "I", 0, 0, 255, 255),
    SET_IMAGE_INDEX(0x06, "I", 0, 0, 15, 255),
    SET_CAMERA_MODE(0x07, "I", 8, 8, 255, 0),
    TEST_CONTROL(0x08, "I", 0, 8, 4, 255),
    START_VIDEO(0x09, "I", 0, 0, 3, 0),
    STOP_VIDEO(0x0A, "V", 0, 0, 0, 0),
    /** A page past 31 has an error of its own. */
    ERASE_FLASH(0x0B, "I", 0, 0, 255, 0),
    PROGRAM_FLASH(0x0C, "I", 1, 16, 255, 255),
    SET_AEC_MODE(0x0D, "IBV", 0, 0, 3, 0),
    SET_CLKDIV(0x0E, "I", 0, 0, 15, 0),
    SET_EXPOSURE(0x0F, "IBV", 2, 2, 255, 255),
    SET_GAIN(0x10, "IBV", 0, 0, 255, 0),
    SET_GAIN_AND_EXP(0x11, "IBV", 4, 4, 255, 0),
    GET_LAST_ERROR(0x80, "IBVS", 2, 2, 0, 0),
    READ_CTRLREG(0x81, "I", 1, 16, 255, 3),
    READ_SDRAM(0x82, "I", 1, 16, 1, 0),
    UPLOAD_IMAGE(0x83, "I", 16, 16, 15, 255),
    UPLOAD_THUMBNAIL(0x84, "I", 16, 16, 15, 255),
    GET_CAMERA_INFO(0x85, "IBVS", 16, 16, 0, 0),
    GET_IMAGE_INFO(0x86, "I", 16, 16, 0, 0),
    GET_CAMERA_MODE(0x87, "I", 8, 8, 0, 0),
    PING(0x88, "IBVS", 2, 2, 255, 255),
    GRAB_UPLOAD(0x89, "I", 8, 8, 255, 255),
    GET_COLDATA_SIZE(0x8A, "IVS", 2, 2, 0, 0),
    /** The table gives P1 as 0, and the command's own section makes it an offset. */
    GET_COLDATA(0x8B, "IVS", 0, 255, 255, 0),
    GET_BUTTON_INFO(0x8C, "IBVS", 1, 1, 0, 0),
    GET_USER_IO(0x8D, "IBVS", 8, 8, 0, 0),
    READ_FLASH(0x8E, "I", 1, 16, 255, 255),
    GET_IMAGE_HEADER(0x8F, "I", 16, 16, 15, 255),
    GET_TABLE_ENTRY(0x90, "I", 16, 16, 15, 255),
    GET_ENTRY_POINTS(0x91, "I", 16, 16, 0, 0);

    private static final Opcode[] ALL = values();

    private final int id;
    private final String modes;
    private final int leastBytes;
    private final int mostBytes;
    private final int highestP1;
    private final int highestP2;

    Opcode(int id, String modes, int leastBytes, int mostBytes, int highestP1, int highestP2) {
        this.id = id;
        this.modes = modes;
        this.leastBytes = leastBytes;
        this.mostBytes = mostBytes;
        this.highestP1 = highestP1;
        this.highestP2 = highestP2;
    }

    static Opcode withId(int id) throws Refusal {
        for (Opcode opcode : ALL) {
            if (opcode.id == id) {
                return opcode;
            }
        }
        throw new Refusal(ErrorCode.BAD_COMMAND);
    }

    int id() {
        return id;
    }

    boolean isAllowed(Mode mode, ExposureMode exposure, boolean serial) {
        return modes.indexOf(mode.name().charAt(0)) >= 0
                && switch (this) {
                    case START_VIDEO, STOP_VIDEO -> !serial;
                    case UPLOAD_THUMBNAIL -> serial;
                    case SET_EXPOSURE, SET_GAIN_AND_EXP -> exposure == ExposureMode.MANUAL;
                    case SET_GAIN -> exposure == ExposureMode.MANUAL || exposure == ExposureMode.FIXED_GAIN;
                    default -> true;
                };
    }

    boolean accepts(Request request) {
        return request.length() >= leastBytes
                && request.length() <= mostBytes
                && request.p1() <= highestP1
                && request.p2() <= highestP2
                && (this != TEST_CONTROL || request.p1() > 0);
    }
}
