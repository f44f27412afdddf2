package dev.dualcam.camera.stv0974.map;

import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.NamedCodes;
import dev.dualcam.camera.registers.Quantity;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterGroup;
import dev.dualcam.camera.registers.RegisterValues;
import java.util.List;
import java.util.Map;

/** How many stills a capture sends, and when (table 28), and the lamp that lights them (table 33). */
public final class CaptureRegisters {
    /** The frame count that goes on until the mode is changed. */
    public static final int CONTINUOUS = 255;

    public static final int TORCH_LOW = 0;
    public static final int TORCH_HIGH = 7;
    public static final int PAD_ENABLED = 0;

    private static final List<String> IDLE = ChipMode.names(ChipMode.IDLE);

    public static final Field STILL_FRAMES = Register.at(0xA103, "Stills in a capture (255: no end)", 1)
            .in(ChipMode.names(ChipMode.SLEEP, ChipMode.IDLE, ChipMode.VIEWFINDER, ChipMode.LIVE))
            .bits(7, 0, "still-frames", Quantity.range(0, CONTINUOUS));
    public static final Field STILL_DELAY = Register.at(0xA104, "Delay before a still", 0)
            .in(ChipMode.names(ChipMode.SLEEP, ChipMode.IDLE))
            .bits(7, 0, "still-delay", Quantity.range(0, 254).in("frames"));
    public static final Field TORCH = Register.at(0x8A43, "Torch level", TORCH_LOW)
            .in(IDLE)
            .bits(2, 0, "torch", NamedCodes.of(Map.of(TORCH_LOW, "low", TORCH_HIGH, "high")));
    public static final Field TORCH_PAD = Register.at(0x8A44, "Torch pad", 0x40)
            .in(IDLE)
            .bits(6, 6, "torch-pad", NamedCodes.from(PAD_ENABLED, "enabled", "high impedance"));
    private static final Field FLASH_POLARITY = Register.at(0x8A45, "Flash pulse polarity", 0)
            .in(IDLE)
            .bits(6, 6, "flash-polarity", NamedCodes.from(0, "active high", "active low"));
    private static final Field FLASH_LENGTH = Register.at(0x88D4, "Flash pulse length", 0)
            .in(IDLE)
            .bits(2, 0, "flash-length", Quantity.range(0, 7).scaled("lines", 1, 1));

    static final RegisterGroup LAMP =
            RegisterGroup.of("Torch and flash", TORCH_PAD, TORCH, FLASH_POLARITY, FLASH_LENGTH);

    private CaptureRegisters() {}

    /** Whether a torch that is active high is on. */
    public static boolean isTorchLit(RegisterValues values) {
        return values.get(TORCH_PAD) == PAD_ENABLED && values.get(TORCH) == TORCH_HIGH;
    }
}
