package dev.dualcam.camera.registers;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Hex;
import java.util.List;
import java.util.OptionalInt;

/** Neighbouring bits of one register, and their meaning. Besides its scale's words, it takes a code in hex. */
public record Field(Register register, int lowBit, int width, String id, String label, Scale scale) implements Setting {

    public int mask() {
        return ((1 << width) - 1) << lowBit;
    }

    /** The field's code within a value of its register. */
    public int extract(int registerValue) {
        int code = (registerValue & mask()) >> lowBit;
        boolean signed = scale instanceof Quantity quantity && quantity.lowest() < 0;
        return signed && code >= 1 << (width - 1) ? code - (1 << width) : code;
    }

    /** A value of its register with this field replaced. */
    public int insert(int registerValue, int code) {
        return (registerValue & ~mask()) | ((code << lowBit) & mask());
    }

    @Override
    public String show(RegisterValues values) {
        int code = values.get(this);
        return scale.allows(code) ? scale.show(code) : String.format("0x%02X", insert(0, code) >> lowBit);
    }

    @Override
    public RegisterValues assign(RegisterValues values, String text) throws BadInputException {
        int code = parse(text).orElseThrow(() -> refusal(text));
        // A reserved code that the chip already holds may stay, so that whatever was saved can be loaded.
        if (!scale.allows(code) && code != values.get(this)) {
            throw refusal(text);
        }
        return values.with(this, code);
    }

    @Override
    public String accepted() {
        return scale.accepted();
    }

    @Override
    public List<String> choices() {
        return scale instanceof NamedCodes choices ? List.copyOf(choices.names().values()) : List.of();
    }

    private OptionalInt parse(String text) {
        OptionalInt hex = Hex.parseWord(Words.tidy(text));
        if (hex.isEmpty()) {
            return scale.parse(text);
        }
        int bits = hex.getAsInt();
        return bits < 1 << width ? OptionalInt.of(extract(bits << lowBit)) : OptionalInt.empty();
    }
}
