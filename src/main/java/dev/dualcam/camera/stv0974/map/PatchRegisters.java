package dev.dualcam.camera.stv0974.map;

import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.NamedCodes;
import dev.dualcam.camera.registers.Quantity;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterGroup;
import java.util.Map;

/** Firmware patching (table 36). */
public final class PatchRegisters {
    public static final int MEMORY_START = 0x8600;
    public static final int MEMORY_BYTES = 512;
    public static final int SLOTS = 15;
    public static final int ENABLED = 0b01;

    /** The table puts this in bits 7 to 2, which its own format column reserves. */
    public static final int DISABLED = 0b10;

    /** Set in every offset. */
    public static final int OFFSET_FLAG = 0x8000;

    /** A guess: the table lists one pair of each, and fifteen pairs just fit below the enable register. */
    public static final int SLOT_STRIDE = 2;

    public static final Field ENABLE = writeOnly(0x84BF, "Patch enable")
            .bits(1, 0, "patch-enable", NamedCodes.of(Map.of(ENABLED, "enabled", DISABLED, "disabled")));
    public static final Field ADDRESS =
            writeOnly(0x8480, "Patch address").pair().bits(15, 0, "patch-address", Quantity.range(0, 0xFFFF));
    public static final Field OFFSET = writeOnly(0x84A0, "Patch memory offset")
            .pair()
            .bits(14, 0, "patch-offset", Quantity.range(0, MEMORY_BYTES - 1));

    static final RegisterGroup GROUP = RegisterGroup.of("Firmware patches", ENABLE, ADDRESS, OFFSET);

    private PatchRegisters() {}

    private static Register writeOnly(int index, String name) {
        return Register.at(index, name, 0)
                .in(ChipMode.names(ChipMode.SLEEP, ChipMode.IDLE))
                .with(Register.Access.WRITE_ONLY);
    }
}
