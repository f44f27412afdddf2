package dev.dualcam.format.eeprom;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every setting, as text in the units that people use. A value may be wrong; {@link #problem} says how. */
public record EepromSettings(Map<EepromField, String> values) {
    /**
     * A camera as it is with no EEPROM, as far as that is known. 17.5 mA makes the power byte that real cameras report
     * and that Linux's driver checks; 90 mA is the datasheet's current during playback.
     */
    public static final EepromSettings DEFAULT = new EepromSettings(Map.ofEntries(
            Map.entry(EepromField.VENDOR_ID, "0553"),
            Map.entry(EepromField.PRODUCT_ID, "0202"),
            Map.entry(EepromField.MAX_POWER, "17.5"),
            Map.entry(EepromField.MAX_POWER_WITH_AUDIO, "90"),
            Map.entry(EepromField.AUTO_POWER_DOWN, "30000"),
            Map.entry(EepromField.MODE_BUTTON_HOLD, "2000"),
            Map.entry(EepromField.FLICKER, Flicker.BOARD_LINK.key()),
            Map.entry(EepromField.SELF_TIMER_BEEPS, "10"),
            Map.entry(EepromField.MANUFACTURER, "STMicroelectronics"),
            Map.entry(EepromField.PRODUCT, "USB Dual-mode Camera"),
            Map.entry(EepromField.INTERFACE, "")));

    public EepromSettings {
        values = Collections.unmodifiableMap(new EnumMap<>(values));
    }

    public String get(EepromField field) {
        return values.getOrDefault(field, "");
    }

    public EepromSettings with(EepromField field, String text) {
        Map<EepromField, String> changed = new EnumMap<>(values);
        changed.put(field, text);
        return new EepromSettings(changed);
    }

    /** What is wrong with a value, worded to follow the field's name: "is too long: ...". */
    public Optional<String> problem(EepromField field) {
        try {
            FieldCodec.encode(field, get(field));
            return Optional.empty();
        } catch (BadInputException wrong) {
            return Optional.of(Failures.describe(wrong));
        }
    }

    /** A sentence for each value that is wrong. */
    public List<String> problems() {
        return Arrays.stream(EepromField.values())
                .flatMap(field -> problem(field).map(problem -> "\"" + field.key() + "\" " + problem).stream())
                .toList();
    }

    /** The bytes for a value in hexadecimal, or for a string its length byte. Empty while the value is wrong. */
    public String bytesOf(EepromField field) {
        try {
            byte[] bytes = FieldCodec.encode(field, get(field));
            return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes, 0, field.isString() ? 1 : bytes.length);
        } catch (BadInputException wrong) {
            return "";
        }
    }

    /** The vendor and product, such as "0553:0202". For settings read from an image it is always of that form. */
    public String usbId() {
        return get(EepromField.VENDOR_ID) + ":" + get(EepromField.PRODUCT_ID);
    }
}
