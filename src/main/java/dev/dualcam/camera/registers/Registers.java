package dev.dualcam.camera.registers;

import dev.dualcam.camera.Capability;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** A chip whose registers can be read and written by name. */
public interface Registers extends Capability {
    RegisterMap map();

    /** The state that the chip is in, such as "idle"; empty text for a chip that has no states. */
    String state() throws IOException;

    int read(Register register) throws IOException;

    /**
     * Writes a register, or refuses with the reason if the datasheet forbids that in the present state. A write to the
     * map's mode field returns once the chip has changed state.
     */
    void write(Register register, int value) throws IOException;

    default RegisterValues readAll() throws IOException {
        Map<Integer, Integer> values = new HashMap<>();
        for (Register register : map().registers()) {
            if (register.isReadable()) {
                values.put(register.index(), read(register));
            }
        }
        return new RegisterValues(values);
    }

    /** Changes one field by reading, modifying and writing its register. */
    default void set(Field field, int code) throws IOException {
        write(field.register(), field.insert(read(field.register()), code));
    }

    /** Writes what differs, passing through whichever states that takes, and comes back to the present one. */
    default void change(RegisterValues from, RegisterValues to) throws IOException {
        WritePlan.between(map(), state(), from, to).run(this);
    }

    /** Puts every stored setting back to its power-on value. */
    default void reset() throws IOException {
        RegisterValues present = readAll();
        change(present, map().defaults(present));
    }
}
