package dev.dualcam.emulator.stv0974;

import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.map.ColourRegisters;
import dev.dualcam.camera.stv0974.map.Gamma;
import dev.dualcam.camera.stv0974.map.OutputChannel;
import dev.dualcam.media.Picture;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The gamma and Y-range registers as one table. The datasheet names them without giving their curves, so these are
 * guesses that move the right way, and that leave the pipeline's picture alone at the still channel's defaults.
 */
final class ToneTable {
    private static final double SRGB_GAMMA = 2.2;
    private static final double GAMMA_PER_STEP = 0.2;
    private static final double S_CURVE_PER_STEP = 1 / 8.0;
    private static final double LEVEL_PER_STEP = 1 / 64.0;

    private final int[] table = new int[256];

    ToneTable(Gamma gamma, RegisterValues values) {
        double range =
                (double) values.get(ColourRegisters.CONTRAST) / RegisterValues.POWER_ON.get(ColourRegisters.CONTRAST);
        double floor = values.get(ColourRegisters.FLOOR) * LEVEL_PER_STEP;
        int lowered = values.get(ColourRegisters.CEILING) - RegisterValues.POWER_ON.get(ColourRegisters.CEILING);
        double ceiling = Math.min(1, 1 - 2 * lowered * LEVEL_PER_STEP);
        Arrays.setAll(table, level -> {
            double curved = values.get(gamma.curve()) == Gamma.S_CURVE
                    ? sCurve(level / 255.0, gamma, values)
                    : standard(level / 255.0, values.get(gamma.gain()));
            return (int) Math.round(255 * Math.max(0, Math.min(ceiling, 0.5 + (curved - 0.5) * range + floor)));
        });
    }

    void apply(Picture picture) {
        if (IntStream.range(0, table.length).allMatch(level -> table[level] == level)) {
            return;
        }
        int[] pixels = picture.pixels();
        for (int i = 0; i < pixels.length; i++) {
            int pixel = pixels[i];
            pixels[i] =
                    Picture.pack(table[Picture.red(pixel)], table[Picture.green(pixel)], table[Picture.blue(pixel)]);
        }
    }

    private static double standard(double level, int gain) {
        int steps = gain
                - RegisterValues.POWER_ON.get(
                        OutputChannel.STILL_AND_LIVE.gamma().gain());
        return Math.pow(level, SRGB_GAMMA / (SRGB_GAMMA + steps * GAMMA_PER_STEP));
    }

    private static double sCurve(double level, Gamma gamma, RegisterValues values) {
        double bent = level < 0.5
                ? Math.pow(2 * level, 1 + values.get(gamma.lowGain()) * S_CURVE_PER_STEP) / 2
                : 1 - Math.pow(2 - 2 * level, 1 + values.get(gamma.highGain()) * S_CURVE_PER_STEP) / 2;
        double pedestal = values.get(gamma.pedestal()) * LEVEL_PER_STEP;
        return pedestal + bent * (1 - pedestal);
    }
}
