package dev.dualcam.format.image;

import dev.dualcam.media.Picture;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Moves pixels to and from ImageIO, in the byte order that its writers copy fastest. */
final class AwtImages {
    private static final ColorModel RGB = new ComponentColorModel(
            ColorSpace.getInstance(ColorSpace.CS_sRGB), false, false, Transparency.OPAQUE, DataBuffer.TYPE_BYTE);

    private AwtImages() {}

    static BufferedImage interleaved(int width, int height) {
        return new BufferedImage(RGB, RGB.createCompatibleWritableRaster(width, height), false, null);
    }

    static BufferedImage copy(Picture picture) {
        BufferedImage image = interleaved(picture.width(), picture.height());
        interleave(picture, ((DataBufferByte) image.getRaster().getDataBuffer()).getData());
        return image;
    }

    /** Writes red, green and blue bytes, pixel by pixel. */
    static void interleave(Picture picture, byte[] into) {
        int at = 0;
        for (int pixel : picture.pixels()) {
            into[at++] = (byte) Picture.red(pixel);
            into[at++] = (byte) Picture.green(pixel);
            into[at++] = (byte) Picture.blue(pixel);
        }
    }

    static Picture toPicture(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        int[] pixels = new int[width * height];
        ColorModel model = image.getColorModel();
        if (model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            // Java takes grey samples for linear light and would brighten them; in files they are already encoded.
            int largest = (1 << model.getComponentSize(0)) - 1;
            image.getRaster().getSamples(0, 0, width, height, 0, pixels);
            Arrays.setAll(pixels, at -> {
                int grey = (pixels[at] * 255 + largest / 2) / largest;
                return Picture.pack(grey, grey, grey);
            });
        } else {
            image.getRGB(0, 0, width, height, pixels, 0, width);
        }
        if (model.hasAlpha()) {
            Arrays.setAll(pixels, at -> onWhite(pixels[at], image.getRGB(at % width, at / width) >>> 24));
        }
        return new Picture(width, height, pixels);
    }

    private static int onWhite(int pixel, int alpha) {
        IntUnaryOperator blend = value -> 255 - ((255 - value) * alpha + 127) / 255;
        return Picture.pack(
                blend.applyAsInt(Picture.red(pixel)),
                blend.applyAsInt(Picture.green(pixel)),
                blend.applyAsInt(Picture.blue(pixel)));
    }
}
