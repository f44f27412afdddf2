package dev.dualcam.emulator.stv0974;

import dev.dualcam.camera.stv0974.map.OutputFormat;
import dev.dualcam.emulator.sensor.YCbCr;
import dev.dualcam.media.Picture;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Packs a picture as table 4 says: BT.601 4:2:2, or RGB that is dithered before it is cut down. */
final class Coder {
    private static final int DITHER_SIDE = 4;

    /** Bayer's ordered thresholds, in sixteenths. The datasheet does not say which dither the chip uses. */
    private static final int[] DITHER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private Coder() {}

    static byte[] pack(Picture picture, OutputFormat format) {
        return switch (format) {
            case RGB332 -> rgb(picture, 3, 3, 2);
            case RGB444 -> rgb(picture, 4, 4, 4);
            case RGB565 -> rgb(picture, 5, 6, 5);
            case UYVY, JPEG -> uyvy(picture);
        };
    }

    private static byte[] uyvy(Picture picture) {
        int[] pixels = picture.pixels();
        byte[] bytes = new byte[2 * pixels.length];
        for (int i = 0; i < pixels.length; i += 2) {
            int left = pixels[i];
            int right = pixels[i + 1];
            bytes[2 * i] = (byte) (YCbCr.NEUTRAL + Math.round(YCbCr.blueDifference(left, right)));
            bytes[2 * i + 1] = (byte) Math.round(YCbCr.luma(left));
            bytes[2 * i + 2] = (byte) (YCbCr.NEUTRAL + Math.round(YCbCr.redDifference(left, right)));
            bytes[2 * i + 3] = (byte) Math.round(YCbCr.luma(right));
        }
        return bytes;
    }

    private static byte[] rgb(Picture picture, int redBits, int greenBits, int blueBits) {
        boolean wide = redBits + greenBits + blueBits > Byte.SIZE;
        ByteBuffer bytes =
                ByteBuffer.allocate(picture.pixels().length * (wide ? 2 : 1)).order(ByteOrder.LITTLE_ENDIAN);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                int pixel = picture.pixel(x, y);
                int threshold =
                        (2 * DITHER[y % DITHER_SIDE * DITHER_SIDE + x % DITHER_SIDE] + 1) * 255 / (2 * DITHER.length);
                int word = cut(Picture.red(pixel), redBits, threshold) << (greenBits + blueBits)
                        | cut(Picture.green(pixel), greenBits, threshold) << blueBits
                        | cut(Picture.blue(pixel), blueBits, threshold);
                if (wide) {
                    bytes.putShort((short) word);
                } else {
                    bytes.put((byte) word);
                }
            }
        }
        return bytes.array();
    }

    private static int cut(int level, int bits, int threshold) {
        return (level * ((1 << bits) - 1) + threshold) / 255;
    }
}
