package dev.dualcam.camera.stv0974.stream;

import dev.dualcam.media.Picture;

/**
 * BT.601 4:2:2 in studio range: two pixels in four bytes, which share U and V.
 *
 * @param lumaAt where the first Y lies in the four; the second is two further on
 */
record YuvLayout(int lumaAt, int blueAt, int redAt) implements PixelLayout {
    private static final int BLACK_LUMA = 16;
    private static final int NO_COLOUR = 128;
    private static final int FRACTION_BITS = 16;
    private static final int HALF = 1 << (FRACTION_BITS - 1);
    private static final double RED_SHARE = 0.299;
    private static final double BLUE_SHARE = 0.114;
    private static final double GREEN_SHARE = 1 - RED_SHARE - BLUE_SHARE;
    private static final double CHROMA_SPAN = 2 * 255.0 / 224;
    private static final int LUMA = fixed(255.0 / 219);
    private static final int RED_FROM_V = fixed(CHROMA_SPAN * (1 - RED_SHARE));
    private static final int BLUE_FROM_U = fixed(CHROMA_SPAN * (1 - BLUE_SHARE));
    private static final int GREEN_FROM_V = fixed(CHROMA_SPAN * (1 - RED_SHARE) * RED_SHARE / GREEN_SHARE);
    private static final int GREEN_FROM_U = fixed(CHROMA_SPAN * (1 - BLUE_SHARE) * BLUE_SHARE / GREEN_SHARE);

    @Override
    public int bytesPerPixel() {
        return 2;
    }

    @Override
    public int pixelsPerGroup() {
        return 2;
    }

    @Override
    public void unpack(byte[] bytes, int[] pixels) {
        for (int pixel = 0, at = 0; pixel < pixels.length; pixel += 2, at += 4) {
            int u = (bytes[at + blueAt] & 0xFF) - NO_COLOUR;
            int v = (bytes[at + redAt] & 0xFF) - NO_COLOUR;
            int red = RED_FROM_V * v;
            int green = -GREEN_FROM_U * u - GREEN_FROM_V * v;
            int blue = BLUE_FROM_U * u;
            pixels[pixel] = pixel(bytes[at + lumaAt], red, green, blue);
            pixels[pixel + 1] = pixel(bytes[at + lumaAt + 2], red, green, blue);
        }
    }

    private static int pixel(byte y, int red, int green, int blue) {
        int luma = LUMA * ((y & 0xFF) - BLACK_LUMA) + HALF;
        return Picture.pack(level(luma + red), level(luma + green), level(luma + blue));
    }

    private static int level(int fixed) {
        return Math.max(0, Math.min(255, fixed >> FRACTION_BITS));
    }

    private static int fixed(double value) {
        return (int) Math.round(value * (1 << FRACTION_BITS));
    }
}
