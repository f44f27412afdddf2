package dev.dualcam.link.usb;

import dev.dualcam.common.BadInputException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A vendor and product number. */
public record UsbId(int vendor, int product) {
    private static final Pattern FORM = Pattern.compile("(?i)(?:0x)?([0-9a-f]{1,4})\\s*:\\s*(?:0x)?([0-9a-f]{1,4})");

    public static UsbId parse(String text) throws BadInputException {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException("\"" + text + "\" is not a USB id. Write it in hexadecimal, like 0553:0202.");
        }
        return new UsbId(Integer.parseInt(parts.group(1), 16), Integer.parseInt(parts.group(2), 16));
    }

    @Override
    public String toString() {
        HexFormat hex = HexFormat.of();
        return hex.toHexDigits((short) vendor) + ":" + hex.toHexDigits((short) product);
    }
}
