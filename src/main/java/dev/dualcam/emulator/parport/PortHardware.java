package dev.dualcam.emulator.parport;

import dev.dualcam.link.parport.Lines;

/** The drivers and receivers of a PC's port, wired to a peripheral. */
final class PortHardware {
    /** An emulated peripheral answers at once, or after a few looks; there is no need to wait as a kernel does. */
    private static final int LOOKS = 64;

    private final Peripheral peripheral;
    private final boolean bidirectional;
    private int control = Lines.N_STROBE | Lines.N_AUTO_FEED | Lines.N_INIT;
    private int latch;
    private boolean listening;

    PortHardware(Peripheral peripheral, boolean bidirectional) {
        this.peripheral = peripheral;
        this.bidirectional = bidirectional;
    }

    boolean isBidirectional() {
        return bidirectional;
    }

    int control() {
        return control;
    }

    void set(int lines, int levels) {
        control = (control & ~lines) | (levels & lines);
        drive();
    }

    void raise(int lines) {
        set(lines, lines);
    }

    void lower(int lines) {
        set(lines, Lines.LOW);
    }

    void writeData(int value) {
        latch = value;
        drive();
    }

    int readData() {
        return listening ? peripheral.data() : latch;
    }

    void listen(boolean input) {
        listening = input && bidirectional;
        drive();
    }

    int status() {
        return peripheral.status() & Lines.ALL_STATUS;
    }

    boolean sees(int lines, int levels) {
        for (int look = 0; look < LOOKS; look++) {
            if ((status() & lines) == levels) {
                return true;
            }
        }
        return false;
    }

    private void drive() {
        peripheral.hostDrives(control, listening ? Peripheral.FLOATING : latch);
    }
}
