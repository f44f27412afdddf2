package dev.dualcam.emulator.parport;

import dev.dualcam.link.parport.Lines;

/** What is plugged into an emulated parallel port. It sees only wires, at the levels of {@link Lines}. */
public interface Peripheral {
    /** What lines read as when nothing drives them. */
    int FLOATING = 0xFF;

    /** An empty socket. */
    Peripheral NONE = new Peripheral() {
        @Override
        public void hostDrives(int control, int data) {}

        @Override
        public int status() {
            return Lines.ALL_STATUS;
        }
    };

    /** The host has set its lines, not necessarily to new levels. Data is {@link #FLOATING} while it listens. */
    void hostDrives(int control, int data);

    int status();

    /** What it puts on the data lines, which the host sees only while it listens. */
    default int data() {
        return FLOATING;
    }
}
