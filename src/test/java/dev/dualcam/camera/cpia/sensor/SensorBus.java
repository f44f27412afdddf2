package dev.dualcam.camera.cpia.sensor;

import dev.dualcam.media.RawFrame;
import java.util.HexFormat;

/** Writes what a VV6404 sends, as one hexadecimal digit a nibble, from the datasheet's description. */
public final class SensorBus {
    private SensorBus() {}

    /** A start line, two black lines, a blank one, the visible lines numbered from 4, and an end line. */
    public static String field(RawFrame frame, boolean odd) {
        int width = frame.width();
        StringBuilder bus = new StringBuilder(line(odd ? "ec" : "c7", 0, "07".repeat(width)))
                .append(line("ab", 1, "10".repeat(width)))
                .append(line("ab", 2, "10".repeat(width)))
                .append(line("9d", 3, "07".repeat(width)));
        for (int y = 0; y < frame.height(); y++) {
            bus.append(line("b6", 4 + y, HexFormat.of().formatHex(frame.codes(), y * width, (y + 1) * width)));
        }
        return bus.append(line(odd ? "f1" : "da", 4 + frame.height(), "07".repeat(width)))
                .toString();
    }

    public static byte[] packed(String nibbles) {
        return HexFormat.of().parseHex(nibbles.length() % 2 == 0 ? nibbles : nibbles + "f");
    }

    static String header(String code, int number) {
        return "ffff00" + code + withOddParity(number / 64) + withOddParity(number % 64);
    }

    private static String line(String code, int number, String pixels) {
        return header(code, number) + pixels + "ffff0080ffff" + "ff".repeat(25);
    }

    private static String withOddParity(int sixBits) {
        long ones = Integer.toBinaryString(sixBits)
                .chars()
                .filter(digit -> digit == '1')
                .count();
        return String.format("%02x", 2 * sixBits + 1 - ones % 2);
    }
}
