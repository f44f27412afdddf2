package dev.dualcam.emulator.stv0502;

import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0502.Stv0502Map;
import dev.dualcam.camera.stv0502.TwoWireBus;
import java.util.Optional;

/** The chip's side of the two-wire bus: a shift register, a count of clocks, and the three registers. */
final class SerialInterface {
    private static final int HEADER_CLOCKS = TwoWireBus.ADDRESS_BITS + 1;
    private static final int PATTERN_CLOCKS = HEADER_CLOCKS + Byte.SIZE;
    private static final int RESET_MASK = (1 << (TwoWireBus.RESET_ONES + TwoWireBus.RESET_ZEROS)) - 1;
    private static final int RESET_PATTERN = RESET_MASK >> TwoWireBus.RESET_ZEROS << TwoWireBus.RESET_ZEROS;

    private RegisterValues values = RegisterValues.POWER_ON;

    /** The host's last bits, the newest lowest. */
    private int shifted;

    private int clocks;
    private int address;
    private boolean reading;

    RegisterValues values() {
        return values;
    }

    /** The level that the chip puts on the data wire for the coming clock, while a read has turned the wire round. */
    Optional<Boolean> output() {
        if (!reading) {
            return Optional.empty();
        }
        int value = register().map(values::get).orElse(0);
        return Optional.of((value >> (PATTERN_CLOCKS - 1 - clocks) & 1) != 0);
    }

    /**
     * Takes the host's level. That a reset is heard even in the middle of a read is a guess, but without it a host
     * could never get back in step: sixteen ones themselves spell a read.
     */
    void clockRises(boolean data) {
        shifted = shifted << 1 | (data ? 1 : 0);
        clocks++;
        if ((shifted & RESET_MASK) == RESET_PATTERN) {
            values = RegisterValues.POWER_ON;
            endPattern();
        } else if (clocks == HEADER_CLOCKS) {
            address = shifted >> 1 & ((1 << TwoWireBus.ADDRESS_BITS) - 1);
            reading = (shifted & 1) == TwoWireBus.READ;
        } else if (clocks == PATTERN_CLOCKS) {
            if (!reading) {
                register().ifPresent(register -> values = values.with(register, shifted & 0xFF));
            }
            endPattern();
        }
    }

    private void endPattern() {
        clocks = 0;
        reading = false;
    }

    private Optional<Register> register() {
        return Stv0502Map.MAP.registers().stream()
                .filter(register -> register.index() == address)
                .findFirst();
    }
}
