package dev.dualcam.camera.stv0502;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.serial.ModemLines;

/**
 * The chip's serial bus (datasheet section 3.1): RTS is the clock, DTR drives the data wire through a resistor, and CTS
 * reads it. The clock rests high, as a closed port leaves it, so opening and closing the port add no rising edge.
 */
public final class TwoWireBus {
    public static final int ADDRESS_BITS = 4;
    public static final int RESET_ONES = 16;
    public static final int RESET_ZEROS = 2;

    /** A guess, as in I2C: the datasheet does not say which level of the R/W bit means "read". */
    public static final int READ = 1;

    private final ModemLines lines;
    private final Trace trace;

    TwoWireBus(ModemLines lines, Trace trace) {
        this.lines = lines;
        this.trace = trace;
    }

    /** Puts every register back to its power-on value, and the chip back in step with the host. */
    void reset() throws LinkException {
        trace.record("reset");
        send(-1, RESET_ONES);
        send(0, RESET_ZEROS);
    }

    void write(int address, int value) throws LinkException {
        trace.record(String.format("write %X: %02X", address, value));
        send(address, ADDRESS_BITS);
        send(1 - READ, 1);
        send(value, Byte.SIZE);
    }

    int read(int address) throws LinkException {
        send(address, ADDRESS_BITS);
        send(READ, 1);
        // The chip overrides DTR through its resistor. Each bit counts as the clock rises, so it is read just before.
        lines.setDtr(true);
        int value = 0;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            lines.setRts(false);
            value = value << 1 | (lines.isCtsHigh() ? 1 : 0);
            lines.setRts(true);
        }
        trace.record(String.format("read %X: %02X", address, value));
        return value;
    }

    private void send(int bits, int count) throws LinkException {
        for (int bit = count - 1; bit >= 0; bit--) {
            lines.setRts(false);
            lines.setDtr((bits >> bit & 1) != 0);
            lines.setRts(true);
        }
    }
}
