package dev.dualcam.develop.testing;

import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.List;
import java.util.Random;

/**
 * A sensor whose flaws differ in kind from the emulator's: another black level, a cosine-law lens that is off centre,
 * columns that differ in gain as well as offset, pixels that differ in gain, and pixels stuck at any level.
 *
 * @param leak the share that each filter takes from each other colour
 */
public record OtherSensor(
        double blackCode, List<Double> whiteCodes, double leak, double readCodes, double variancePerCode) {
    private static final int BAD_PIXELS = 40;

    public RawFrame capture(Picture scene, long frameNumber) {
        int width = scene.width();
        int height = scene.height();
        Random fixed = new Random(7);
        Random noise = new Random(frameNumber);
        double[] offsets = fixed.doubles(width, -1.5, 1.5).toArray();
        double[] gains = fixed.doubles(width, 0.975, 1.025).toArray();
        byte[] codes = new byte[width * height];
        for (int at = 0; at < codes.length; at++) {
            int x = at % width;
            int y = at / width;
            int channel = Quality.channelAt(x, y);
            double light = 0;
            for (int colour = 0; colour < 3; colour++) {
                light += (colour == channel ? 1 - 2 * leak : leak) * Lab.light(Quality.channel(scene, x, y, colour));
            }
            double radius = Math.hypot(x - 0.48 * width, y - 0.52 * height) / Math.hypot(width / 2.0, height / 2.0);
            double signal = light
                    * whiteCodes.get(channel)
                    * gains[x]
                    * (1 + 0.008 * fixed.nextGaussian())
                    / Math.pow(1 + 0.25 * radius * radius, 2);
            double deviation = Math.sqrt(readCodes * readCodes + variancePerCode * signal);
            codes[at] = (byte) Math.max(
                    1, Math.min(254, Math.round(blackCode + offsets[x] + signal + deviation * noise.nextGaussian())));
        }
        for (int bad = 0; bad < BAD_PIXELS; bad++) {
            codes[fixed.nextInt(codes.length)] = (byte) (bad % 2 == 0 ? 254 : 1 + fixed.nextInt(254));
        }
        return RawFrame.mosaic(width, height, codes);
    }
}
