package dev.dualcam.emulator.sensor;

import dev.dualcam.develop.profile.Illuminant;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Turns a picture into what a cheap sensor gives: a GRBG mosaic of linear 8-bit codes, with its flaws. */
public final class Sensor {
    public static final int BLACK_CODE = 16;
    static final int LOWEST_CODE = 1;
    public static final int HIGHEST_CODE = 254;

    private static final float[] LINEAR = linearTable();
    private static final int NORMAL_BITS = 12;
    /** Drawing from a table is several times quicker than drawing afresh, which live video needs. */
    private static final float[] NORMAL = normalTable();

    private static final List<Double> LUMINANCE = List.of(0.3, 0.55, 0.15);
    private static final int HOT_PIXEL_CODES = 40;

    private final SensorTraits traits;
    private final int width;
    private final int height;
    private final float[] stripes;
    private final int[] badPixels;

    public Sensor(SensorTraits traits, int width, int height) {
        this.traits = traits;
        this.width = width;
        this.height = height;
        Random random = new Random(traits.seed());
        stripes = new float[width];
        for (int x = 0; x < width; x++) {
            stripes[x] = (float) (random.nextGaussian() * traits.noise().stripeCodes());
        }
        badPixels = new int[traits.defects().stuckPixels() + traits.defects().hotPixels()];
        Arrays.setAll(badPixels, unused -> random.nextInt(width * height));
    }

    /** Where the bad pixels are, as y * width + x: the stuck ones, then the hot ones. */
    public int[] badPixels() {
        return badPixels.clone();
    }

    /** Takes one frame under white light. */
    public RawFrame capture(Picture picture, double light, double gain, long frameNumber) {
        return capture(picture, Lamp.WHITE, light, gain, frameNumber);
    }

    /**
     * Takes one frame of a picture of the sensor's size.
     *
     * @param light light times exposure; white reaches the highest code where light times gain is 1
     * @param frameNumber chooses the noise, so that the same number gives the same frame
     */
    public RawFrame capture(Picture picture, Lamp lamp, double light, double gain, long frameNumber) {
        if (picture.width() != width || picture.height() != height) {
            throw new IllegalArgumentException("the picture is not " + width + " x " + height);
        }
        SplittableRandom random = new SplittableRandom(traits.seed() * 1_000_003 + frameNumber);
        float[][] filters = filters(lamp, light * gain * (HIGHEST_CODE - BLACK_CODE));
        double readVariance = Math.pow(traits.noise().readCodes() * gain, 2);
        double shotVariance = traits.noise().shotVariancePerCode() * gain;
        double lossPerSquarePixel = traits.optics().cornerLoss() * 4 / (width * width + height * height);
        int[] pixels = picture.pixels();
        byte[] codes = new byte[pixels.length];
        for (int y = 0; y < height; y++) {
            double fromCentreY = y - height / 2.0;
            for (int x = 0; x < width; x++) {
                double fromCentreX = x - width / 2.0;
                int pixel = pixels[y * width + x];
                float[] filter = filters[y % 2 * 2 + x % 2];
                double signal = (filter[0] * LINEAR[Picture.red(pixel)]
                                + filter[1] * LINEAR[Picture.green(pixel)]
                                + filter[2] * LINEAR[Picture.blue(pixel)])
                        * (1 - lossPerSquarePixel * (fromCentreX * fromCentreX + fromCentreY * fromCentreY));
                double noise = NORMAL[random.nextInt() >>> (Integer.SIZE - NORMAL_BITS)]
                        * Math.sqrt(readVariance + shotVariance * signal);
                codes[y * width + x] = code(BLACK_CODE + signal + noise + stripes[x] * gain);
            }
        }
        spoil(codes, gain);
        return new RawFrame(width, height, codes, traits.monochrome());
    }

    /** The codes that full red, green and blue give at each place of the 2 x 2 cell. */
    private float[][] filters(Lamp lamp, double whiteCodes) {
        if (traits.monochrome()) {
            float[] grey = filter(LUMINANCE, whiteCodes);
            return new float[][] {grey, grey, grey, grey};
        }
        Illuminant white = traits.optics().white(lamp);
        List<Double> shares = traits.optics().filters(lamp).cells();
        // Exposure control would not let the lamp's strongest colour burn out.
        double greenCodes =
                whiteCodes / Math.max(1, excess(white) / excess(traits.optics().white(Lamp.WHITE)));
        float[] red = filter(shares.subList(0, 3), greenCodes * white.red());
        float[] green = filter(shares.subList(3, 6), greenCodes);
        float[] blue = filter(shares.subList(6, 9), greenCodes * white.blue());
        return new float[][] {green, red, blue, green};
    }

    private static double excess(Illuminant white) {
        return Math.max(1, Math.max(white.red(), white.blue()));
    }

    private static float[] filter(List<Double> shares, double whiteCodes) {
        float[] filter = new float[shares.size()];
        for (int colour = 0; colour < filter.length; colour++) {
            filter[colour] = (float) (whiteCodes * shares.get(colour));
        }
        return filter;
    }

    private void spoil(byte[] codes, double gain) {
        for (int i = 0; i < badPixels.length; i++) {
            int at = badPixels[i];
            if (i < traits.defects().stuckPixels()) {
                codes[at] = code(i % 2 == 0 ? HIGHEST_CODE : LOWEST_CODE);
            } else {
                codes[at] = code((codes[at] & 0xFF) + HOT_PIXEL_CODES * gain);
            }
        }
    }

    private static byte code(double level) {
        return (byte) Math.max(LOWEST_CODE, Math.min(HIGHEST_CODE, (int) (level + 0.5)));
    }

    /** The inverse of the sRGB curve. */
    private static float[] linearTable() {
        float[] table = new float[256];
        for (int value = 0; value < table.length; value++) {
            double encoded = value / 255.0;
            table[value] = (float) (encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4));
        }
        return table;
    }

    /** Each draw is there with both signs, so that the noise adds nothing on average. */
    private static float[] normalTable() {
        Random random = new Random(0);
        float[] table = new float[1 << NORMAL_BITS];
        for (int i = 0; i < table.length; i += 2) {
            table[i] = (float) random.nextGaussian();
            table[i + 1] = -table[i];
        }
        return table;
    }
}
