package dev.dualcam.emulator.cpia;

/** The controller's four ports, with the button's latch and the QX3's lamps on them. All are active low. */
final class Ports {
    private static final int BUTTON_PORT = 1;
    private static final int BUTTON = 0x02;
    private static final int LAMP_PORT = 2;
    private static final int LOWER_LAMP = 0x02;
    private static final int UPPER_LAMP = 0x08;
    private static final int RESET_PORT = 3;
    private static final int LATCH_RESET = 0x20;
    private static final int LAMP_REGISTER = 0x90;

    private final int[] levels = {0xFF, 0xFF, 0xFF, 0xFF};
    private boolean latched = true;
    private boolean lampsUnlocked;

    int[] read() {
        int[] seen = levels.clone();
        seen[BUTTON_PORT] = latched ? seen[BUTTON_PORT] & ~BUTTON : seen[BUTTON_PORT] | BUTTON;
        return seen;
    }

    void writeCompressorRegister(Request request) {
        lampsUnlocked |= request.p1() == LAMP_REGISTER;
    }

    /** The lamps ignore a write that the compressor register did not precede, as owners report. */
    void write(Request request) {
        int port = request.p1();
        if (port < levels.length && (port != LAMP_PORT || lampsUnlocked)) {
            levels[port] = (levels[port] & request.p2()) | request.p3();
        }
        lampsUnlocked &= port != LAMP_PORT;
        latched &= (levels[RESET_PORT] & LATCH_RESET) != 0;
    }

    void pressButton() {
        latched = true;
    }

    boolean isUpperLampLit() {
        return (levels[LAMP_PORT] & UPPER_LAMP) == 0;
    }

    boolean isLowerLampLit() {
        return (levels[LAMP_PORT] & LOWER_LAMP) == 0;
    }
}
