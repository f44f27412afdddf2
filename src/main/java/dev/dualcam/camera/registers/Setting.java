package dev.dualcam.camera.registers;

import dev.dualcam.common.BadInputException;
import java.util.List;

/** Something in a chip that people know by name: a {@link Field}, or a figure made of several. */
public interface Setting {
    /** For files and the command line, such as "frame-rate". */
    String id();

    String label();

    /** The register that holds it, or the first of them. */
    Register register();

    /** Its value in words or units. */
    String show(RegisterValues values);

    /** The values with this setting changed to what the text says, and every other bit as it was. */
    RegisterValues assign(RegisterValues values, String text) throws BadInputException;

    /** What may be typed, such as "6 to 23.7 dB". */
    String accepted();

    /** The values to pick from, or none if a number is typed. */
    default List<String> choices() {
        return List.of();
    }

    /** Whether it is part of the set-up, and differs from its value at power-on. */
    default boolean isChanged(RegisterValues values) {
        return register().isStored() && !show(values).equals(show(RegisterValues.POWER_ON));
    }

    default BadInputException refusal(String text) {
        return new BadInputException(id() + " cannot be " + Words.quote(text) + ". It takes " + accepted() + ".");
    }
}
