package dev.dualcam.link.parport;

/**
 * The port's control and status wires, as bits. A set bit is a high level on the wire, whatever the PC's registers
 * invert. A name that starts with N is that of a signal that is active when low.
 */
public final class Lines {
    public static final int LOW = 0;

    /** Control, pin 1. */
    public static final int N_STROBE = 0x01;
    /** Control, pin 14. */
    public static final int N_AUTO_FEED = 0x02;
    /** Control, pin 16. */
    public static final int N_INIT = 0x04;
    /** Control, pin 17. */
    public static final int N_SELECT_IN = 0x08;

    public static final int ALL_CONTROL = N_STROBE | N_AUTO_FEED | N_INIT | N_SELECT_IN;

    /** Status, pin 15. */
    public static final int N_FAULT = 0x08;
    /** Status, pin 13. */
    public static final int SELECT = 0x10;
    /** Status, pin 12; PError in IEEE 1284. */
    public static final int PAPER_END = 0x20;
    /** Status, pin 10. */
    public static final int N_ACK = 0x40;
    /** Status, pin 11. */
    public static final int BUSY = 0x80;

    public static final int ALL_STATUS = N_FAULT | SELECT | PAPER_END | N_ACK | BUSY;

    private Lines() {}

    /** The four bits that the status lines carry in nibble mode: nFault, Select, PError and Busy, lowest first. */
    public static int nibble(int status) {
        return (status & (N_FAULT | SELECT | PAPER_END)) >> 3 | (status & BUSY) >> 4;
    }
}
