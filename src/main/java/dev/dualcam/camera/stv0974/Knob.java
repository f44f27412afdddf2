package dev.dualcam.camera.stv0974;

import dev.dualcam.camera.Control;
import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.NamedCodes;
import dev.dualcam.camera.registers.Quantity;
import dev.dualcam.camera.registers.RegisterValues;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** One live control: how it looks now, and what turning it does to the registers. */
record Knob(Control control, IntFunction<RegisterValues> turned) {
    /** A slider over a field's codes, shifted so that {@code zero} reads as 0. */
    static Knob range(Field field, String label, int zero, RegisterValues values) {
        return range(field, (Quantity) field.scale(), label, zero, values);
    }

    static Knob range(Field field, Quantity codes, String label, int zero, RegisterValues values) {
        int value = Math.max(codes.lowest(), Math.min(codes.highest(), values.get(field)));
        return new Knob(
                Control.range(field.id(), label, codes.lowest() - zero, codes.highest() - zero, value - zero),
                position -> values.with(field, position + zero));
    }

    static Knob choice(Field field, String label, NamedCodes choices, RegisterValues values) {
        List<Integer> codes = List.copyOf(choices.names().keySet());
        List<String> labels = choices.names().values().stream()
                .map(name -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1))
                .toList();
        return new Knob(
                Control.choice(field.id(), label, labels, Math.max(0, codes.indexOf(values.get(field)))),
                position -> values.with(field, codes.get(position)));
    }

    static Knob choice(Field field, String label, RegisterValues values) {
        return choice(field, label, (NamedCodes) field.scale(), values);
    }

    static Knob toggle(Field field, String label, RegisterValues values) {
        return new Knob(Control.toggle(field.id(), label, values.isOn(field)), on -> values.with(field, on));
    }

    Knob named(String id) {
        Control old = control;
        return new Knob(
                new Control(
                        id, old.label(), old.kind(), old.min(), old.max(), old.choices(), old.value(), old.enabled()),
                turned);
    }

    Knob enabledIf(boolean condition) {
        return new Knob(control.enabledIf(condition), turned);
    }
}
