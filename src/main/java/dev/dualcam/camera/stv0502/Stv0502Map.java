package dev.dualcam.camera.stv0502;

import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.NamedCodes;
import dev.dualcam.camera.registers.Quantity;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterGroup;
import dev.dualcam.camera.registers.RegisterMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The STV0502's registers (datasheet sections 3.2 and 3.3). */
public final class Stv0502Map {
    /** 256 codes span 6 to 23.7 dB, so a step is 0.0694 dB. The datasheet rounds that to 0.07. */
    static final Quantity GAIN_DB = Quantity.range(0, 255).scaled("dB", 6, (23.7 - 6) / 255);

    static final double HIGH_GAIN_DB = 12;
    static final int RECOMMENDED_BLACK = 16;
    public static final int TEST_ADC_INPUT = 0b11;

    private static final Register LEVELS = Register.at(1, "Black level, high gain and test", RECOMMENDED_BLACK);

    public static final Field AMPLIFIER =
            Register.at(0, "Video amplifier gain", 0).bits(7, 0, "amplifier", GAIN_DB);
    public static final Field HIGH_GAIN = LEVELS.bits(5, 5, "high-gain", "Extra 12 dB", NamedCodes.OFF_ON);
    public static final Field BLACK_LEVEL = LEVELS.bits(
            4, 0, "black-level", "Black level", Quantity.range(0, 31).in("LSBs"));
    public static final Field TEST_MODE = LEVELS.bits(
            7,
            6,
            "test-mode",
            "Test mode",
            NamedCodes.of(Map.of(0, "off", 0b10, "AGC output", TEST_ADC_INPUT, "ADC input")));
    private static final Field MICROPHONE_AGC = Register.at(2, "Microphone AGC", 0)
            .bits(0, 0, "microphone-agc", "Microphone AGC (34 to 60 dB; off is 52 dB)", NamedCodes.OFF_ON);

    public static final RegisterMap MAP = new RegisterMap(
            "stv0502",
            List.of(
                    RegisterGroup.of("Video", new TotalGain(), AMPLIFIER, HIGH_GAIN, BLACK_LEVEL, TEST_MODE),
                    RegisterGroup.of("Audio", MICROPHONE_AGC)),
            Optional.empty(),
            List.of());

    private Stv0502Map() {}
}
