package dev.dualcam.camera.stv0974.bus;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.parport.Lines;
import dev.dualcam.link.parport.ParallelPort;

/** The bus cycles of the microprocessor interface (table 8), on the wires of a parallel port. */
public final class HostPort implements AutoCloseable {
    public static final int WRN = Lines.N_STROBE;
    public static final int RS = Lines.N_AUTO_FEED;
    public static final int RDN = Lines.N_INIT;
    public static final int CSN = Lines.N_SELECT_IN;

    private final ParallelPort port;
    private boolean listening;
    private int selected = RS;

    private HostPort(ParallelPort port) {
        this.port = port;
    }

    /** Takes over the port, and closes it if that fails. */
    static HostPort on(ParallelPort port) throws LinkException {
        try {
            if (!port.isBidirectional()) {
                throw new LinkException(
                        LinkException.Reason.NO_DRIVER,
                        "This parallel port cannot read its data lines. Set it to PS/2, EPP or ECP mode in the BIOS.");
            }
            port.setControl(Lines.ALL_CONTROL, Lines.ALL_CONTROL);
            port.setDataInput(false);
            port.setControl(CSN, Lines.LOW);
            return new HostPort(port);
        } catch (LinkException failure) {
            port.close();
            throw failure;
        }
    }

    /** Writes the address register, low byte first. */
    void writeAddress(int address) throws LinkException {
        write(Lines.LOW, address & 0xFF);
        write(Lines.LOW, address >> Byte.SIZE);
    }

    void writeData(int value) throws LinkException {
        write(RS, value);
    }

    int readStatus() throws LinkException {
        return read(Lines.LOW);
    }

    int readData() throws LinkException {
        return read(RS);
    }

    @Override
    public void close() {
        try (port) {
            port.setControl(Lines.ALL_CONTROL, Lines.ALL_CONTROL);
        } catch (LinkException alreadyGone) {
            // There is no chip left to deselect.
        }
    }

    private void write(int register, int value) throws LinkException {
        prepare(register, false);
        port.writeData(value);
        port.setControl(WRN, Lines.LOW);
        port.setControl(WRN, WRN);
    }

    private int read(int register) throws LinkException {
        prepare(register, true);
        port.setControl(RDN, Lines.LOW);
        int value = port.readData();
        port.setControl(RDN, RDN);
        return value;
    }

    /** Each call is a system call, so emptying the FIFO repeats neither. */
    private void prepare(int register, boolean listen) throws LinkException {
        if (listening != listen) {
            port.setDataInput(listen);
            listening = listen;
        }
        if (selected != register) {
            port.setControl(RS, register);
            selected = register;
        }
    }
}
