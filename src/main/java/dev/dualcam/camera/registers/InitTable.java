package dev.dualcam.camera.registers;

import java.util.Locale;
import java.util.stream.Collectors;

/** A chip's set-up as a C array, for the firmware of a board that will run it without Dualcam. */
public final class InitTable {
    private static final String OPENING = """
            /* %1$s initialisation table, made by Dualcam.
             * Write the rows in order after power-on. Bits outside the mask are reserved: keep them as they read.
             * A star marks a setting that differs from its default. */
            #include <stdint.h>

            static const struct {
                uint16_t index;
                uint8_t mask;
                uint8_t value;
            } %2$s_init[] = {
            """;

    private InitTable() {}

    public static String format(RegisterMap map, RegisterValues values) {
        StringBuilder text = new StringBuilder(OPENING.formatted(map.chip().toUpperCase(Locale.ROOT), map.chip()));
        for (WritePlan.Write write : WritePlan.fromPowerOn(map, values).writes()) {
            Register register = write.register();
            int mask = map.documentedBits(register);
            for (int offset = 0; offset < register.bytes(); offset++) {
                text.append(String.format(
                        "    { 0x%04X, 0x%02X, 0x%02X },",
                        register.index() + offset,
                        register.byteOf(mask, offset),
                        register.byteOf(write.value() & mask, offset)));
                text.append(offset == 0 ? " /* " + comment(map, write) + " */\n" : "\n");
            }
        }
        return text.append("};\n").toString();
    }

    private static String comment(RegisterMap map, WritePlan.Write write) {
        RegisterValues values = RegisterValues.POWER_ON.with(write.register(), write.value());
        String settings = map.fields().stream()
                .filter(field -> field.register().equals(write.register()))
                .map(field -> (field.isChanged(values) ? "*" : "") + field.id() + " = " + field.show(values))
                .collect(Collectors.joining(", "));
        return write.register().isStored() ? settings : settings + "; wait until the chip reports that mode";
    }
}
