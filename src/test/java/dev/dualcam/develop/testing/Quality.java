package dev.dualcam.develop.testing;

import dev.dualcam.develop.Pictures;
import dev.dualcam.develop.Region;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** The scores of the quality benchmark, and the baseline that they are compared with. Shares no code with the pipeline. */
public final class Quality {
    private static final int BORDER = 10;
    private static final int TERMS = 4;

    private Quality() {}

    public static int channel(Picture picture, int x, int y, int channel) {
        return (picture.pixel(x, y) >> (16 - 8 * channel)) & 0xFF;
    }

    public static int channelAt(int x, int y) {
        return (x + y) % 2 == 0 ? 1 : y % 2 == 0 ? 0 : 2;
    }

    /** Samples a picture as GRBG, with no flaws and no change of scale. */
    public static RawFrame mosaic(Picture picture) {
        byte[] codes = new byte[picture.pixels().length];
        for (int at = 0; at < codes.length; at++) {
            int x = at % picture.width();
            int y = at / picture.width();
            codes[at] = (byte) channel(picture, x, y, channelAt(x, y));
        }
        return RawFrame.mosaic(picture.width(), picture.height(), codes);
    }

    /** Peak signal-to-noise ratio in dB, pooled over the three colours, without a border of ten pixels. */
    public static double cpsnr(Picture result, Picture original) {
        double[][] identity = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}};
        return score(result, original, identity);
    }

    /** The same after the best affine map of the result's colours. A larger original is cropped about its middle. */
    public static double cpsnrAfterColourFit(Picture result, Picture original) {
        Picture truth = middle(original, result.width(), result.height());
        double[][] equations = new double[TERMS][TERMS + 3];
        for (int y = BORDER; y < result.height() - BORDER; y++) {
            for (int x = BORDER; x < result.width() - BORDER; x++) {
                for (int column = 0; column < TERMS + 3; column++) {
                    double other = column < TERMS ? term(result, x, y, column) : channel(truth, x, y, column - TERMS);
                    for (int row = 0; row < TERMS; row++) {
                        equations[row][column] += term(result, x, y, row) * other;
                    }
                }
            }
        }
        return score(result, truth, solve(equations));
    }

    /** Bilinear interpolation with the true black level and white balance, then the sRGB curve. */
    public static Picture bilinear(RawFrame frame, double blackCode, List<Double> whiteCodes) {
        return interpolate(frame, (code, channel) -> {
            double light = Math.max(0, Math.min(1, (code - blackCode) / whiteCodes.get(channel)));
            return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055);
        });
    }

    public static Picture bilinear(RawFrame frame) {
        return interpolate(frame, (code, channel) -> code);
    }

    private static Picture interpolate(RawFrame frame, ToDoubleBiFunction<Double, Integer> encode) {
        int[] pixels = new int[frame.codes().length];
        for (int at = 0; at < pixels.length; at++) {
            pixels[at] = Picture.OPAQUE;
            for (int channel = 0; channel < 3; channel++) {
                double code = nearest(frame, at % frame.width(), at / frame.width(), channel);

                pixels[at] |= (int) Math.round(encode.applyAsDouble(code, channel)) << (16 - 8 * channel);
            }
        }
        return new Picture(frame.width(), frame.height(), pixels);
    }

    public static Picture middle(Picture picture, int width, int height) {
        return Pictures.crop(
                picture, new Region((picture.width() - width) / 2, (picture.height() - height) / 2, width, height));
    }

    /** Scales a photograph to cover a frame, and keeps the middle. */
    public static Picture scene(Picture photograph, int width, int height) {
        double scale = Math.max((double) width / photograph.width(), (double) height / photograph.height());
        int across = (int) Math.ceil(photograph.width() * scale);
        return middle(Pictures.scale(photograph, across, (int) Math.ceil(photograph.height() * scale)), width, height);
    }

    private static double nearest(RawFrame frame, int x, int y, int channel) {
        if (channelAt(x, y) == channel) {
            return frame.code(x, y);
        }
        double sum = 0;
        int count = 0;
        for (int row = Math.max(0, y - 1); row <= Math.min(frame.height() - 1, y + 1); row++) {
            for (int column = Math.max(0, x - 1); column <= Math.min(frame.width() - 1, x + 1); column++) {
                if (channelAt(column, row) == channel) {
                    sum += frame.code(column, row);
                    count++;
                }
            }
        }
        return sum / count;
    }

    private static double term(Picture picture, int x, int y, int term) {
        return term < 3 ? channel(picture, x, y, term) : 1;
    }

    /** Gauss-Jordan elimination of the normal equations, with a little ridge for pictures of one colour. */
    private static double[][] solve(double[][] equations) {
        for (int pivot = 0; pivot < TERMS; pivot++) {
            equations[pivot][pivot] += 1e-3;
            for (int row = 0; row < TERMS; row++) {
                double factor = row == pivot ? 0 : equations[row][pivot] / equations[pivot][pivot];
                for (int column = 0; column < TERMS + 3; column++) {
                    equations[row][column] -= factor * equations[pivot][column];
                }
            }
        }
        double[][] map = new double[3][TERMS];
        for (int channel = 0; channel < 3; channel++) {
            for (int term = 0; term < TERMS; term++) {
                map[channel][term] = equations[term][TERMS + channel] / equations[term][term];
            }
        }
        return map;
    }

    private static double score(Picture result, Picture original, double[][] map) {
        double squares = 0;
        long count = 0;
        for (int y = BORDER; y < result.height() - BORDER; y++) {
            for (int x = BORDER; x < result.width() - BORDER; x++) {
                for (int channel = 0; channel < 3; channel++, count++) {
                    double error = -channel(original, x, y, channel);
                    for (int term = 0; term < TERMS; term++) {
                        error += map[channel][term] * term(result, x, y, term);
                    }
                    squares += error * error;
                }
            }
        }
        return 10 * Math.log10(255.0 * 255 * count / squares);
    }
}
