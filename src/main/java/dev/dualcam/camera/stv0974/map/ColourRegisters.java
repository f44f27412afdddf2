package dev.dualcam.camera.stv0974.map;

import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.NamedCodes;
import dev.dualcam.camera.registers.Quantity;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterGroup;
import java.util.Map;

/** Groups 3 to 5, as far as both channels share them: YCbCr, exposure and white balance (tables 30 to 32). */
public final class ColourRegisters {
    public static final int NO_COMPENSATION = 25;
    public static final int BALANCE_AUTOMATIC = 1;
    public static final int BALANCE_MANUAL = 4;

    /** Reserved in table 32, but the datasheet's flash sequence uses it and calls it daylight. */
    public static final int BALANCE_DAYLIGHT = 5;

    private static final Quantity BYTE = Quantity.range(0, 255);

    public static final Field CONTRAST =
            stable(0xA306, "Y range (contrast)", 128).bits(7, 0, "contrast", BYTE);
    public static final Field CEILING =
            stable(0xA307, "Y ceiling", 0x10).bits(7, 4, "y-ceiling", Quantity.range(0, 15));

    /** The text puts it in bits 3 to 0; the format column repeats the ceiling's bits 7 to 4. */
    public static final Field FLOOR = stable(0xA308, "Y floor", 0).bits(3, 0, "y-floor", Quantity.range(-8, 7));

    public static final Field SATURATION =
            stable(0xA309, "CbCr saturation", 128).bits(7, 0, "saturation", Quantity.range(0, 144));
    public static final Field MAINS = Register.at(0xA400, "Mains frequency", 50)
            .in(ChipMode.names(ChipMode.SLEEP, ChipMode.IDLE))
            .bits(7, 0, "mains", BYTE.in("Hz"));
    public static final Field METERING = stable(0xA401, "Exposure weighting", 0)
            .bits(1, 0, "metering", NamedCodes.from(0, "flat", "centred", "backlit"));
    public static final Field EXPOSURE = stable(0xA402, "Exposure compensation", NO_COMPENSATION)
            .bits(7, 0, "exposure", Quantity.range(0, 36).scaled("EV", -NO_COMPENSATION / 3.0, 1 / 3.0));
    public static final Field WHITE_BALANCE = stable(0xA500, "White balance", BALANCE_AUTOMATIC)
            .bits(
                    3,
                    0,
                    "white-balance",
                    NamedCodes.of(Map.of(
                            0,
                            "off",
                            BALANCE_AUTOMATIC,
                            "automatic",
                            BALANCE_MANUAL,
                            "manual",
                            BALANCE_DAYLIGHT,
                            "daylight")));
    public static final Field RED_GAIN = stable(0xA501, "Manual red gain", 0).bits(7, 0, "red-gain", BYTE);
    public static final Field GREEN_GAIN =
            stable(0xA502, "Manual green gain", 0).bits(7, 0, "green-gain", BYTE);
    public static final Field BLUE_GAIN = stable(0xA503, "Manual blue gain", 0).bits(7, 0, "blue-gain", BYTE);

    static final RegisterGroup GROUP = RegisterGroup.of(
            "Exposure and colour",
            EXPOSURE,
            METERING,
            MAINS,
            WHITE_BALANCE,
            RED_GAIN,
            GREEN_GAIN,
            BLUE_GAIN,
            CONTRAST,
            CEILING,
            FLOOR,
            SATURATION);

    private ColourRegisters() {}

    private static Register stable(int index, String name, int initial) {
        return Register.at(index, name, initial).in(ChipMode.STABLE);
    }
}
