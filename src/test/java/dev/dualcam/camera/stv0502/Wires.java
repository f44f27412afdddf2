package dev.dualcam.camera.stv0502;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.stv0502.Stv0502Emulator;
import dev.dualcam.link.serial.ModemLines;
import java.util.function.UnaryOperator;

/** Sits between the driver and an emulator, notes the data wire at each rising clock, and can break the way back. */
final class Wires implements ModemLines {
    final Stv0502Emulator chip;
    final StringBuilder bits = new StringBuilder();
    /** What DTR held at those moments, which the chip overrides while it answers. */
    final StringBuilder driven = new StringBuilder();

    UnaryOperator<Boolean> cts = level -> level;
    boolean closed;
    private boolean clock = true;
    private boolean data = true;

    Wires(Stv0502Emulator chip) {
        this.chip = chip;
    }

    /** The bits since the last call. */
    String take() {
        String seen = bits.toString();
        bits.setLength(0);
        driven.setLength(0);
        return seen;
    }

    @Override
    public void setRts(boolean high) {
        if (high && !clock) {
            bits.append(chip.isCtsHigh() ? '1' : '0');
            driven.append(data ? '1' : '0');
        }
        clock = high;
        chip.setRts(high);
    }

    @Override
    public void setDtr(boolean high) {
        assertThat(clock && !high)
                .as("data must not fall while the clock is high")
                .isFalse();
        data = high;
        chip.setDtr(high);
    }

    @Override
    public boolean isCtsHigh() {
        return cts.apply(chip.isCtsHigh());
    }

    @Override
    public void close() {
        closed = true;
        chip.close();
    }
}
