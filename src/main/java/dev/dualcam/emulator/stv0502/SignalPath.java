package dev.dualcam.emulator.stv0502;

import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0502.Stv0502Map;
import dev.dualcam.camera.stv0502.TotalGain;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.Random;

/**
 * From the CCD's output to the converter's codes (datasheet section 1). The CCD's figures are plausible ones, not those
 * of any part.
 */
final class SignalPath {
    static final int MASKED_COLUMNS = 16;

    private static final double CONVERTER_MILLIVOLTS = 1550;
    private static final int TOP_CODE = 255;
    private static final double FEEDTHROUGH_MILLIVOLTS = 2000;

    /** Differs for each pixel, but is the same in both of its samples. */
    private static final double RESET_NOISE_MILLIVOLTS = 20;

    private static final double READ_NOISE_MILLIVOLTS = 0.1;

    /** Dark current and the amplifier's own offset, which only the clamp takes away. */
    private static final double OFFSET_MILLIVOLTS = 12;

    private static final double DISPLAY_GAMMA = 2.2;

    private final Random random = new Random(0);
    private final int clampErrorCodes;

    SignalPath(int clampErrorCodes) {
        this.clampErrorCodes = clampErrorCodes;
    }

    /** Each line is the masked columns and then the picture's. */
    RawFrame convert(Picture picture, double whiteMillivolts, RegisterValues values) {
        int width = MASKED_COLUMNS + picture.width();
        byte[] codes = new byte[width * picture.height()];
        boolean connected = values.get(Stv0502Map.TEST_MODE) != Stv0502Map.TEST_ADC_INPUT;
        double codesPerMillivolt = Math.pow(10, TotalGain.decibels(values) / 20) * TOP_CODE / CONVERTER_MILLIVOLTS;
        double[] line = new double[width];
        for (int y = 0; connected && y < picture.height(); y++) {
            for (int x = 0; x < width; x++) {
                int green = x < MASKED_COLUMNS ? 0 : Picture.green(picture.pixel(x - MASKED_COLUMNS, y));
                line[x] = doubleSample(whiteMillivolts * Math.pow(green / 255.0, DISPLAY_GAMMA)) * codesPerMillivolt;
            }
            double clamp = values.get(Stv0502Map.BLACK_LEVEL)
                    + clampErrorCodes
                    - Arrays.stream(line, 0, MASKED_COLUMNS).average().orElseThrow();
            for (int x = 0; x < width; x++) {
                codes[y * width + x] = (byte) Math.max(0, Math.min(TOP_CODE, Math.round(line[x] + clamp)));
            }
        }
        return new RawFrame(width, picture.height(), codes, true);
    }

    /** The CCD's output falls with light, from a level that is different for each pixel. */
    private double doubleSample(double lightMillivolts) {
        double feedthrough = FEEDTHROUGH_MILLIVOLTS + random.nextGaussian() * RESET_NOISE_MILLIVOLTS;
        double signal =
                feedthrough - lightMillivolts - OFFSET_MILLIVOLTS + random.nextGaussian() * READ_NOISE_MILLIVOLTS;
        return feedthrough - signal;
    }
}
