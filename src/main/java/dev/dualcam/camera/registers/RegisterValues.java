package dev.dualcam.camera.registers;

import java.util.HashMap;
import java.util.Map;

/** The contents of a chip's registers at one moment. A register that is not mentioned has its power-on value. */
public record RegisterValues(Map<Integer, Integer> byIndex) {
    public static final RegisterValues POWER_ON = new RegisterValues(Map.of());

    public RegisterValues {
        byIndex = Map.copyOf(byIndex);
    }

    public int get(Register register) {
        return byIndex.getOrDefault(register.index(), register.initial());
    }

    public int get(Field field) {
        return field.extract(get(field.register()));
    }

    public boolean isOn(Field field) {
        return get(field) != 0;
    }

    public RegisterValues with(Register register, int value) {
        Map<Integer, Integer> changed = new HashMap<>(byIndex);
        changed.put(register.index(), value);
        return new RegisterValues(changed);
    }

    public RegisterValues with(Field field, int code) {
        return with(field.register(), field.insert(get(field.register()), code));
    }
}
