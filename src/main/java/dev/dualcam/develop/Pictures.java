package dev.dualcam.develop;

import dev.dualcam.media.Picture;

/** Crops, mirrors, turns and scales pictures. Where there is nothing to do, the picture itself comes back. */
public final class Pictures {
    private Pictures() {}

    public static Picture crop(Picture picture, Region region) {
        if (region.width() == picture.width() && region.height() == picture.height()) {
            return picture;
        }
        int[] pixels = new int[region.width() * region.height()];
        for (int y = 0; y < region.height(); y++) {
            int from = (region.y() + y) * picture.width() + region.x();
            System.arraycopy(picture.pixels(), from, pixels, y * region.width(), region.width());
        }
        return new Picture(region.width(), region.height(), pixels);
    }

    public static Picture mirror(Picture picture) {
        Picture copy = picture.copy();
        mirrorInPlace(copy);
        return copy;
    }

    /** Swaps left and right without allocating. */
    public static void mirrorInPlace(Picture picture) {
        int[] pixels = picture.pixels();
        for (int row = 0; row < pixels.length; row += picture.width()) {
            for (int left = row, right = row + picture.width() - 1; left < right; left++, right--) {
                int pixel = pixels[left];
                pixels[left] = pixels[right];
                pixels[right] = pixel;
            }
        }
    }

    /** Turns clockwise; negative is anticlockwise. */
    public static Picture rotate(Picture picture, int quarterTurns) {
        Picture turned = picture;
        for (int turn = 0; turn < Math.floorMod(quarterTurns, 4); turn++) {
            int height = turned.height();
            int[] pixels = new int[turned.pixels().length];
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < turned.width(); x++) {
                    pixels[x * height + height - 1 - y] = turned.pixel(x, y);
                }
            }
            turned = new Picture(height, turned.width(), pixels);
        }
        return turned;
    }

    /** Scales smoothly, up or down. */
    public static Picture scale(Picture picture, int width, int height) {
        if (width == picture.width() && height == picture.height()) {
            return picture;
        }
        return Lanczos.scaleAndTranspose(Lanczos.scaleAndTranspose(picture, width), height);
    }

    /** Scales down, keeping the shape, until neither side is longer than {@code longestSide}. */
    public static Picture fit(Picture picture, int longestSide) {
        double factor = Math.min(1, (double) longestSide / Math.max(picture.width(), picture.height()));
        return scale(picture, Math.max(1, (int) Math.round(picture.width() * factor)), Math.max(1, (int)
                Math.round(picture.height() * factor)));
    }

    /** Makes each pixel a sharp square of {@code factor} pixels a side. */
    public static Picture magnify(Picture picture, int factor) {
        int width = picture.width() * factor;
        int[] pixels = new int[width * picture.height() * factor];
        for (int y = 0; y < picture.height() * factor; y++) {
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = picture.pixel(x / factor, y / factor);
            }
        }
        return new Picture(width, picture.height() * factor, pixels);
    }
}
