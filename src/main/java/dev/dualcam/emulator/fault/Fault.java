package dev.dualcam.emulator.fault;

/** What can happen to one transfer. Each has a meaning on USB and on a serial line. */
public enum Fault {
    /** The cable is pulled part of the way through. */
    UNPLUG,
    /** No answer, or no more of it. The camera may or may not have obeyed the command. */
    TIMEOUT,
    /** USB: the request is refused or the endpoint halts. Serial: as {@link #TIMEOUT}. */
    STALL,
    /** The end of what was sent is lost. */
    SHORT_READ,
    /** Serial: one bit changes, silently. USB has a CRC, so there the transfer fails. */
    FLIPPED_BYTE,
    /** Serial: one byte vanishes, silently. On USB the transfer fails. */
    DROPPED_BYTE
}
