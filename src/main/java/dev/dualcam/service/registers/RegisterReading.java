package dev.dualcam.service.registers;

import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.RegisterMap;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.registers.Setting;
import java.util.Optional;

/** A chip's registers as they were read at one moment, and the state that it was in. */
public record RegisterReading(RegisterMap map, String state, RegisterValues values) {
    /** A setting's value in words or units; none if it cannot be read. */
    public Optional<String> value(Setting setting) {
        return setting.register().isReadable() ? Optional.of(setting.show(values)) : Optional.empty();
    }

    /** Its value at power-on, if it is part of the set-up. */
    public Optional<String> initial(Setting setting) {
        return setting.register().isStored() ? Optional.of(setting.show(RegisterValues.POWER_ON)) : Optional.empty();
    }

    public boolean isChanged(Setting setting) {
        return setting.isChanged(values);
    }

    /** Where a setting lies, such as "0xA203[1]". */
    public static String place(Setting setting) {
        if (!(setting instanceof Field field)) {
            return "";
        }
        int high = field.lowBit() + field.width() - 1;
        return field.register().hexIndex() + "[" + (field.width() == 1 ? "" : high + ":") + field.lowBit() + "]";
    }
}
