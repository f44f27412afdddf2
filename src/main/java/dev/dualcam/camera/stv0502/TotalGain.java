package dev.dualcam.camera.stv0502;

import dev.dualcam.camera.registers.Quantity;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.registers.Setting;
import dev.dualcam.common.BadInputException;

/** The gain from the CCD to the converter: the amplifier and the 12 dB step together. */
public record TotalGain() implements Setting {
    static final double LEAST_DB = 6;
    static final double MOST_DB = 35.7;

    public static double decibels(RegisterValues values) {
        return Stv0502Map.GAIN_DB.value(values.get(Stv0502Map.AMPLIFIER))
                + values.get(Stv0502Map.HIGH_GAIN) * Stv0502Map.HIGH_GAIN_DB;
    }

    /** The nearest gain that the chip has. The 12 dB step is used only where the amplifier alone falls short. */
    static RegisterValues nearest(RegisterValues values, double decibels) {
        double wanted = Math.max(LEAST_DB, Math.min(MOST_DB, decibels));
        boolean high = !Stv0502Map.GAIN_DB.allows(Stv0502Map.GAIN_DB.nearestCode(wanted));
        return values.with(Stv0502Map.HIGH_GAIN, high ? 1 : 0)
                .with(
                        Stv0502Map.AMPLIFIER,
                        Stv0502Map.GAIN_DB.nearestCode(wanted - (high ? Stv0502Map.HIGH_GAIN_DB : 0)));
    }

    @Override
    public String id() {
        return "gain";
    }

    @Override
    public String label() {
        return "Total video gain";
    }

    @Override
    public Register register() {
        return Stv0502Map.AMPLIFIER.register();
    }

    @Override
    public String show(RegisterValues values) {
        Quantity amplifier = Stv0502Map.GAIN_DB;
        double origin = amplifier.origin() + values.get(Stv0502Map.HIGH_GAIN) * Stv0502Map.HIGH_GAIN_DB;
        return amplifier.scaled(amplifier.unit(), origin, amplifier.step()).show(values.get(Stv0502Map.AMPLIFIER));
    }

    @Override
    public RegisterValues assign(RegisterValues values, String text) throws BadInputException {
        double decibels = Quantity.number(text, Stv0502Map.GAIN_DB.unit()).orElseThrow(() -> refusal(text));
        if (decibels < LEAST_DB || decibels > MOST_DB) {
            throw refusal(text);
        }
        return nearest(values, decibels);
    }

    @Override
    public String accepted() {
        return "6 to 35.7 dB";
    }
}
