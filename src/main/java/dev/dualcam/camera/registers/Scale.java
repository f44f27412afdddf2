package dev.dualcam.camera.registers;

import java.util.OptionalInt;

/** What the codes of a field mean. */
public sealed interface Scale permits NamedCodes, Quantity {
    /** Whether the datasheet gives this code a meaning. */
    boolean allows(int code);

    /** An allowed code in words or units, in a form that {@link #parse} takes back. */
    String show(int code);

    /** The code that the text stands for, which may not be an allowed one. */
    OptionalInt parse(String text);

    /** What may be typed, such as "6 to 23.7 dB". */
    String accepted();
}
