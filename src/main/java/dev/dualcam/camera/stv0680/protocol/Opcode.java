package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.common.Ids;
import java.util.Arrays;
import java.util.Optional;

/** The commands of the protocol's table 2, with the length of their data and what they put at risk. */
public enum Opcode {
    CLEAR_COMMS_ERROR(0x00, 0, Effect.NONE),
    WRITE_CTRLREG(0x01, Opcode.VARIABLE, Effect.DESTROYS),
    WRITE_SDRAM(0x02, Opcode.VARIABLE, Effect.DESTROYS),
    UPLOAD_SDRAM(0x03, 8, Effect.NONE),
    CANCEL_TRANSACTION(0x04, 0, Effect.NONE),
    GRAB_IMAGE(0x05, 0, Effect.GRABS),
    SET_IMAGE_INDEX(0x06, 0, Effect.DESTROYS),
    SET_CAMERA_MODE(0x07, 8, Effect.NONE),
    /** Undocumented, so presumed harmful. */
    TEST_CONTROL(0x08, Opcode.VARIABLE, Effect.DESTROYS),
    START_VIDEO(0x09, 0, Effect.DESTROYS),
    STOP_VIDEO(0x0A, 0, Effect.NONE),
    ERASE_FLASH(0x0B, 0, Effect.DESTROYS),
    PROGRAM_FLASH(0x0C, Opcode.VARIABLE, Effect.DESTROYS),
    SET_AEC_MODE(0x0D, 0, Effect.NONE),
    SET_CLKDIV(0x0E, 0, Effect.NONE),
    SET_EXPOSURE(0x0F, 2, Effect.NONE),
    SET_GAIN(0x10, 0, Effect.NONE),
    SET_GAIN_AND_EXP(0x11, 4, Effect.NONE),
    GET_LAST_ERROR(0x80, 2, Effect.NONE),
    READ_CTRLREG(0x81, Opcode.VARIABLE, Effect.NONE),
    READ_SDRAM(0x82, Opcode.VARIABLE, Effect.ADVANCES),
    UPLOAD_IMAGE(0x83, 16, Effect.NONE),
    UPLOAD_THUMBNAIL(0x84, 16, Effect.NONE),
    GET_CAMERA_INFO(0x85, 16, Effect.NONE),
    GET_IMAGE_INFO(0x86, 16, Effect.NONE),
    GET_CAMERA_MODE(0x87, 8, Effect.NONE),
    PING(0x88, 2, Effect.NONE),
    GRAB_UPLOAD(0x89, 8, Effect.GRABS),
    GET_COLDATA_SIZE(0x8A, 2, Effect.NONE),
    GET_COLDATA(0x8B, Opcode.VARIABLE, Effect.NONE),
    GET_BUTTON_INFO(0x8C, 1, Effect.NONE),
    GET_USER_IO(0x8D, 8, Effect.NONE),
    READ_FLASH(0x8E, Opcode.VARIABLE, Effect.NONE),
    GET_IMAGE_HEADER(0x8F, 16, Effect.NONE),
    GET_TABLE_ENTRY(0x90, 16, Effect.NONE),
    GET_ENTRY_POINTS(0x91, 16, Effect.NONE);

    /** The caller chooses the length, up to {@link #LONGEST_DATA}. */
    public static final int VARIABLE = -1;
    /** What the camera's serial buffer holds beside a command's header. */
    public static final int LONGEST_DATA = 16;

    /** What a command does to the camera's contents. Only one with no effect is ever sent a second time unasked. */
    public enum Effect {
        NONE,
        /** May move an address pointer. */
        ADVANCES,
        /** Writes a picture into a slot, which may be occupied. */
        GRABS,
        DESTROYS
    }

    private final int id;
    private final int dataLength;
    private final Effect effect;

    Opcode(int id, int dataLength, Effect effect) {
        this.id = id;
        this.dataLength = dataLength;
        this.effect = effect;
    }

    public static Optional<Opcode> withId(int id) {
        return Arrays.stream(values()).filter(opcode -> opcode.id == id).findFirst();
    }

    public int id() {
        return id;
    }

    public int dataLength() {
        return dataLength;
    }

    public Effect effect() {
        return effect;
    }

    /** Whether the command's data travels from the camera. */
    public boolean receives() {
        return (id & 0x80) != 0;
    }

    /** As typed at the console and shown in traces, such as "get-camera-info". */
    public String label() {
        return Ids.of(this);
    }
}
