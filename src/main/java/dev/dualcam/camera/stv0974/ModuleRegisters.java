package dev.dualcam.camera.stv0974;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterMap;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.registers.Registers;
import dev.dualcam.camera.stv0974.bus.ModuleBus;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.OutputChannel;
import dev.dualcam.camera.stv0974.map.StatusCode;
import dev.dualcam.camera.stv0974.map.Stv0974Map;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import dev.dualcam.common.Threads;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Predicate;

/** The STV0974's registers and its mode machine. Every write is checked against the mode that the chip reports. */
final class ModuleRegisters implements Registers {
    /** Leaving a mode waits for the frame under way, which at the lowest rate takes four seconds. */
    private static final int TRANSITION_PATIENCE = 5;

    /** So that a host that was itself held up does not blame the chip. */
    private static final int FEWEST_POLLS = 10;

    private static final Duration POLL_PAUSE = Duration.ofMillis(2);

    private final ModuleBus bus;
    private final Duration patience;
    private volatile RegisterValues known = RegisterValues.POWER_ON;

    /** {@code patience} is a second, except in tests. */
    ModuleRegisters(ModuleBus bus, Duration patience) {
        this.bus = bus;
        this.patience = patience;
    }

    @Override
    public RegisterMap map() {
        return Stv0974Map.MAP;
    }

    @Override
    public String state() throws IOException {
        return mode().id();
    }

    @Override
    public int read(Register register) throws IOException {
        int value = 0;
        for (int offset = 0; offset < register.bytes(); offset++) {
            value = value << Byte.SIZE | bus.read(register.index() + offset);
        }
        known = known.with(register, value);
        return value;
    }

    @Override
    public void write(Register register, int value) throws IOException {
        if (register.equals(SystemRegisters.MODE.register())) {
            enter(ChipMode.of(SystemRegisters.MODE.extract(value))
                    .filter(ChipMode::canBeRequested)
                    .orElseThrow(() -> SystemRegisters.MODE.refusal(register.hex(value))));
            return;
        }
        register.checkWritable(state());
        writeInAnyMode(register, value);
    }

    /** For the few writes that the datasheet's own sequences make outside the states that its tables allow. */
    void writeInAnyMode(Register register, int value) throws IOException {
        for (int offset = 0; offset < register.bytes(); offset++) {
            bus.write(register.index() + offset, register.byteOf(value, offset));
        }
        known = known.with(register, value);
    }

    /** The values last read or written. Talks to no chip, and is safe on any thread. */
    RegisterValues known() {
        return known;
    }

    int get(Field field) throws IOException {
        return field.extract(read(field.register()));
    }

    ChipMode mode() throws IOException {
        int code = get(SystemRegisters.MODE_STATUS);
        return ChipMode.of(code)
                .orElseThrow(() -> new CameraException(
                        "The STV0974 reports mode " + code + ", which does not exist. Check the wiring."));
    }

    void awaitBoot() throws IOException {
        await(mode -> mode != ChipMode.BOOTING, "finish booting");
    }

    /** Goes to a mode, through idle if need be. A capture or a flash is started, and not waited for. */
    void enter(ChipMode target) throws IOException {
        if (target == ChipMode.FLASH && !bus.hasLamp()) {
            throw new CameraException("The STV0974 has no flash mode on its microprocessor interface. Use I2C.");
        }
        if (target.sendsPictures()) {
            OutputChannel.of(target).check(known);
        }
        // The status may still say idle for a shot that has been asked for, so it is called off outright.
        if (ChipMode.of(known.get(SystemRegisters.MODE))
                .filter(ChipMode::endsByItself)
                .isPresent()) {
            request(ChipMode.IDLE);
        }
        ChipMode present = mode();
        if (present == target) {
            return;
        }
        if (!present.leadsTo(target)) {
            request(ChipMode.IDLE);
        }
        request(target);
    }

    private void request(ChipMode target) throws IOException {
        writeInAnyMode(SystemRegisters.MODE.register(), target.code());
        if (!target.endsByItself()) {
            await(mode -> mode == target, "enter " + target.id() + " mode");
        }
    }

    private void await(Predicate<ChipMode> reached, String goal) throws IOException {
        long deadline = System.nanoTime() + TRANSITION_PATIENCE * patience.toNanos();
        for (int polls = 1; !reached.test(mode()); polls++) {
            if (polls >= FEWEST_POLLS && System.nanoTime() - deadline > 0) {
                int status = get(SystemRegisters.STATUS);
                throw new CameraException("The STV0974 did not " + goal + ". "
                        + (status == StatusCode.NO_ERROR.code()
                                ? "Check its wiring, its power and its clock."
                                : StatusCode.explain(status)));
            }
            Threads.pause(POLL_PAUSE);
        }
    }
}
