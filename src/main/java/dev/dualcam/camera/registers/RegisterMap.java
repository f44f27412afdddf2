package dev.dualcam.camera.registers;

import dev.dualcam.common.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * All that a chip's datasheet says of its registers.
 *
 * @param chip as files name it, such as "stv0974"
 * @param mode the field that moves the chip between states, whose choices are their names; empty if it has no states
 * @param setupStates the states, in order from power-on, that between them allow every stored register to be written
 */
public record RegisterMap(String chip, List<RegisterGroup> groups, Optional<Field> mode, List<String> setupStates) {
    public List<Setting> settings() {
        return groups.stream().flatMap(group -> group.settings().stream()).toList();
    }

    public List<Field> fields() {
        return settings().stream()
                .filter(Field.class::isInstance)
                .map(Field.class::cast)
                .toList();
    }

    public List<Field> storedFields() {
        return fields().stream().filter(field -> field.register().isStored()).toList();
    }

    public List<Register> registers() {
        return settings().stream().map(Setting::register).distinct().toList();
    }

    /** The bits of a register that the datasheet describes. The others are reserved, and are never changed. */
    public int documentedBits(Register register) {
        return fields().stream()
                .filter(field -> field.register().equals(register))
                .mapToInt(Field::mask)
                .reduce(0, (one, other) -> one | other);
    }

    /** The setting that a user names in order to change it. */
    public Setting editable(String id) throws BadInputException {
        Setting setting = settings().stream()
                .filter(candidate -> Words.same(candidate.id(), id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The " + chip.toUpperCase(Locale.ROOT)
                        + " has no setting called " + Words.quote(id) + ". The registers command lists them."));
        if (!setting.register().isEditable()) {
            boolean readable = setting.register().isReadable();
            throw new BadInputException(setting.id() + (readable ? " is read-only." : " is set by loading a patch."));
        }
        return setting;
    }

    /** The values with every stored field as it is at power-on. */
    public RegisterValues defaults(RegisterValues values) {
        RegisterValues result = values;
        for (Field field : storedFields()) {
            result = result.with(field, RegisterValues.POWER_ON.get(field));
        }
        return result;
    }
}
