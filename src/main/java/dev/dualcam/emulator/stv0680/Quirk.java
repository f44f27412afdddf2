package dev.dualcam.emulator.stv0680;

/** Oddities that owners and other drivers have met, or that the documents leave open. Each is off unless asked for. */
public enum Quirk {
    /** On USB, 64 unannounced bytes of ED 15 come before every other picture, and before some video frames. */
    JUNK_PACKET,
    /** A refused command gets no answer, in place of a stall or a failure frame. */
    REFUSAL_TIMES_OUT,
    /** Another program left an upload half read. */
    LEFT_BUSY,
    /** Another program left video running. */
    LEFT_IN_VIDEO,
    /** After being plugged in, the camera is silent for a second and then briefly in start-up mode. */
    SLOW_START,
    /** Bytes 8 to 15 of the reply to an upload are wrong. */
    GARBLED_UPLOAD_REPLY,
    /** The serial header checksum counts ETX, as the manual says and a real camera was seen not to. */
    CHECKSUM_COUNTS_ETX,
    /** The bytes that pad a new picture to a multiple of 8 are not zero. */
    DIRTY_PADDING,
    /** Video has runs of empty transfers. */
    EMPTY_TRANSFERS,
    /** One video frame in ten is too short or too long. */
    WRONG_LENGTH_FRAMES,
    /** Changing format flags the stored entries invalid, as the manual says, though their bytes are still good. */
    FORMAT_CHANGE_INVALIDATES,
    /** WRITE_SDRAM is refused. */
    SDRAM_WRITE_REFUSED,
    /** WRITE_SDRAM is accepted, and changes nothing. */
    SDRAM_WRITE_IGNORED,
    /** USB's request to clear a halted endpoint is refused. */
    CLEAR_HALT_REFUSED,
    /** Only the commands that a published driver needs are known. */
    FEW_COMMANDS,
    /** The low resolution is stored two pixels wider and higher than the documents say, as in 324 x 244. */
    UNLISTED_SIZE,
    /** After being plugged in, the camera is silent for three seconds. */
    LONG_SILENCE,
    /** On serial, each reply takes 1.2 seconds, and a command that comes meanwhile is not heard. */
    SLOW_REPLIES,
    /** On USB, every third upload has a junk packet before it and lacks its last packet. */
    JUNK_AND_LOST_PACKET,
    /** Until a command has been answered, selecting a USB setting seems to work and does nothing. */
    EARLY_SETTING_LOST,
    /** Selecting the USB setting that is already in force is refused. */
    REPEATED_SETTING_REFUSED,
    /** One video frame in eleven is corrupt, though of the right length, and a 16-byte packet follows it. */
    CORRUPT_FRAMES
}
