package dev.dualcam.camera.stv0974.map;

import static dev.dualcam.camera.registers.Register.Access.COMMAND;
import static dev.dualcam.camera.registers.Register.Access.READ_ONLY;

import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.NamedCodes;
import dev.dualcam.camera.registers.Quantity;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterGroup;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Group 0: identity, clock, mode and protocol (table 27). */
public final class SystemRegisters {
    public static final int VS6552 = 552;
    private static final int INPUT_SENSOR = 1;
    public static final int INPUT_COLOUR_BARS = 4;
    public static final int OUTPUT_EMBEDDED_CODES = 2;
    public static final int OUTPUT_SYNC_PINS = 3;
    public static final int OUTPUT_MICROPROCESSOR = 4;

    private static final int CLOCK_STEPS_PER_MHZ = 2048;
    private static final List<String> ASLEEP = ChipMode.names(ChipMode.SLEEP);
    private static final Register SENSOR_ID = Register.at(0xA000, "Sensor ID code", 0x2280)
            .pair()
            .in(ChipMode.STABLE)
            .with(READ_ONLY);
    private static final Register PROTOCOL =
            Register.at(0xA00A, "Input and output protocol", 0x14).in(ASLEEP);

    public static final Field SENSOR_TYPE =
            SENSOR_ID.bits(15, 4, "sensor-type", "Sensor type", Quantity.range(0, 4095));
    public static final Field SENSOR_REVISION =
            SENSOR_ID.bits(3, 0, "sensor-revision", "Sensor revision", Quantity.range(0, 15));
    public static final Field FIRMWARE = Register.at(0xA002, "Firmware ROM version", 0x14)
            .in(ChipMode.STABLE)
            .with(READ_ONLY)
            .bits(7, 0, "firmware", Quantity.range(0, 255));

    /** The format column marks two bits of each byte as reserved, but the text and the default use all sixteen. */
    public static final Field CLOCK = Register.at(0xA004, "External clock frequency", 26 * CLOCK_STEPS_PER_MHZ)
            .pair()
            .in(ASLEEP)
            .bits(
                    15,
                    0,
                    "clock",
                    Quantity.range(13 * CLOCK_STEPS_PER_MHZ / 2, 26 * CLOCK_STEPS_PER_MHZ)
                            .scaled("MHz", 0, 1.0 / CLOCK_STEPS_PER_MHZ));

    private static final Field DERATING = Register.at(0xA006, "Sensor clock derating", 1)
            .in(ASLEEP)
            .with(READ_ONLY)
            .bits(3, 0, "derating", NamedCodes.of(Map.of(1, "full speed", 2, "half speed", 4, "quarter speed")));
    public static final Field MODE_STATUS = Register.at(0xA007, "Mode status", 0)
            .in(ChipMode.STABLE)
            .with(READ_ONLY)
            .bits(3, 0, "mode-status", NamedCodes.of(ChipMode.values(), ChipMode::code, ChipMode::id));
    public static final Field MODE = Register.at(0xA008, "Mode control", 0)
            .in(ChipMode.STABLE)
            .with(COMMAND)
            .bits(
                    3,
                    0,
                    "mode",
                    NamedCodes.of(
                            Arrays.stream(ChipMode.values())
                                    .filter(ChipMode::canBeRequested)
                                    .toArray(ChipMode[]::new),
                            ChipMode::code,
                            ChipMode::id));
    public static final Field STATUS = Register.at(0xA009, "Status", 0)
            .in(ChipMode.STABLE)
            .with(READ_ONLY)
            .bits(7, 0, "status", NamedCodes.of(StatusCode.values(), StatusCode::code, StatusCode::description));
    public static final Field INPUT = PROTOCOL.bits(
            6, 4, "input", "Input", NamedCodes.of(Map.of(INPUT_SENSOR, "sensor", INPUT_COLOUR_BARS, "colour bars")));
    public static final Field OUTPUT = PROTOCOL.bits(
            2,
            0,
            "output",
            "Output",
            NamedCodes.from(OUTPUT_EMBEDDED_CODES, "embedded codes", "sync pins", "microprocessor"));

    static final RegisterGroup GROUP = RegisterGroup.of(
            "System",
            MODE,
            MODE_STATUS,
            STATUS,
            CLOCK,
            INPUT,
            OUTPUT,
            SENSOR_TYPE,
            SENSOR_REVISION,
            FIRMWARE,
            DERATING);

    private SystemRegisters() {}
}
