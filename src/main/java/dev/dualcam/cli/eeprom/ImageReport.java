package dev.dualcam.cli.eeprom;

import dev.dualcam.format.eeprom.EepromField;
import dev.dualcam.format.eeprom.EepromImage;
import dev.dualcam.format.eeprom.EepromSettings;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** An image for people: each setting beside its location and its bytes, then all 128. */
final class ImageReport {
    private static final int BYTES_A_LINE = 16;

    private ImageReport() {}

    static String text(EepromImage image) {
        List<String> lines = new ArrayList<>(List.of(row("At", "Bytes", "Setting", "Value")));
        byte[] bytes = image.bytes();
        HexFormat hex = HexFormat.ofDelimiter(" ").withUpperCase();
        EepromSettings settings = image.settings();
        for (EepromField field : EepromField.values()) {
            int shown = field.isString() ? 1 : field.length();
            // A damaged string could hold control codes for the terminal.
            String value = settings.get(field).replaceAll("[^ -~]", "?");
            lines.add(row(
                    String.valueOf(field.location()),
                    hex.formatHex(bytes, field.location(), field.location() + shown),
                    field.key(),
                    field.isString() ? "\"" + value + "\"" : value));
        }
        lines.add(row(
                String.valueOf(EepromImage.CHECKSUM_LOCATION),
                hex.toHexDigits((byte) image.storedChecksum()),
                "checksum",
                image.checksumIsRight() ? "right" : "WRONG"));
        lines.add("");
        image.dump(BYTES_A_LINE).lines().forEach(lines::add);
        return String.join(System.lineSeparator(), lines);
    }

    private static String row(String location, String bytes, String key, String value) {
        return String.format(Locale.ROOT, "%3s  %-5s  %-27s %s", location, bytes, key, value);
    }
}
