package dev.dualcam.camera.stv0502;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterMap;
import dev.dualcam.camera.registers.Registers;
import dev.dualcam.link.LinkException;
import java.io.IOException;

/** The STV0502's registers. The bus has no acknowledgement, so every write is read back. */
final class FrontEnd implements Registers {
    private static final String ADVICE = "Check its power, and the wiring of RTS, DTR and CTS.";

    private final TwoWireBus bus;

    FrontEnd(TwoWireBus bus) {
        this.bus = bus;
    }

    /** Makes sure that a chip answers. Its settings are kept, unless only a reset can bring it back in step. */
    void find() throws IOException {
        if (!answers()) {
            bus.reset();
            if (!answers()) {
                throw new CameraException("No STV0502 answers. " + ADVICE);
            }
        }
    }

    @Override
    public RegisterMap map() {
        return Stv0502Map.MAP;
    }

    @Override
    public String state() {
        return "";
    }

    /** Unused bits are dropped: the datasheet does not say what they read as. */
    @Override
    public int read(Register register) throws LinkException {
        return bus.read(register.index()) & map().documentedBits(register);
    }

    @Override
    public void write(Register register, int value) throws IOException {
        bus.write(register.index(), value);
        int found = read(register);
        if (found != (value & map().documentedBits(register))) {
            throw new CameraException(register.name() + " was written as " + register.hex(value) + " but reads back as "
                    + register.hex(found) + ". " + ADVICE);
        }
    }

    @Override
    public void reset() throws IOException {
        bus.reset();
        for (Register register : map().registers()) {
            if (read(register) != register.initial()) {
                throw new CameraException("The STV0502 did not reset. " + ADVICE);
            }
        }
    }

    /** Moves the gain by its smallest step and back, which a stuck or floating wire cannot imitate. */
    private boolean answers() throws LinkException {
        int address = Stv0502Map.AMPLIFIER.register().index();
        int gain = bus.read(address);
        bus.write(address, gain ^ 1);
        boolean followed = bus.read(address) == (gain ^ 1);
        bus.write(address, gain);
        return followed && bus.read(address) == gain;
    }
}
