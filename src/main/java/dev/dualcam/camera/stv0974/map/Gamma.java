package dev.dualcam.camera.stv0974.map;

import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.NamedCodes;
import dev.dualcam.camera.registers.Quantity;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.Setting;
import java.util.List;

/** The three gamma registers of one {@link OutputChannel} (table 30). */
public record Gamma(Field curve, Field gain, Field lowGain, Field highGain, Field pedestal) {
    public static final int S_CURVE = 0;

    private static final Quantity NIBBLE = Quantity.range(0, 15);

    static Gamma at(int index, String prefix, String name, int initialGain) {
        Register standard =
                Register.at(index, name + " gamma standard gain", initialGain).in(ChipMode.STABLE);
        Register sCurve =
                Register.at(index + 1, name + " gamma S-curve gain", 0x44).in(ChipMode.STABLE);
        Register misc = Register.at(index + 2, name + " gamma curve", 0x80).in(ChipMode.STABLE);
        return new Gamma(
                misc.bits(7, 7, prefix + "gamma-curve", "Gamma curve", NamedCodes.from(S_CURVE, "S-curve", "standard")),
                standard.bits(3, 0, prefix + "gamma", "Standard gamma gain", NIBBLE),
                sCurve.bits(3, 0, prefix + "s-curve-low", "S-curve gain, low part", NIBBLE),
                sCurve.bits(7, 4, prefix + "s-curve-high", "S-curve gain, high part", NIBBLE),
                misc.bits(3, 0, prefix + "s-curve-pedestal", "S-curve pedestal", NIBBLE));
    }

    List<Setting> settings() {
        return List.of(curve, gain, lowGain, highGain, pedestal);
    }
}
