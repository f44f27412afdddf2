package dev.dualcam.media;

/**
 * Linear 8-bit sensor codes, one a pixel, in reading order: a GRBG mosaic unless the sensor is monochrome. The array
 * is shared, not copied, so that live video can reuse it.
 */
public final class RawFrame implements Frame {
    private final int width;
    private final int height;
    private final byte[] codes;
    private final boolean monochrome;

    public RawFrame(int width, int height, byte[] codes, boolean monochrome) {
        if (width < 1 || height < 1 || codes.length != (long) width * height) {
            throw new IllegalArgumentException(codes.length + " codes do not make " + width + " x " + height);
        }
        this.width = width;
        this.height = height;
        this.codes = codes;
        this.monochrome = monochrome;
    }

    public static RawFrame mosaic(int width, int height, byte[] codes) {
        return new RawFrame(width, height, codes, false);
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    public byte[] codes() {
        return codes;
    }

    public int code(int x, int y) {
        return codes[y * width + x] & 0xFF;
    }

    public boolean monochrome() {
        return monochrome;
    }

    public RawFrame copy() {
        return new RawFrame(width, height, codes.clone(), monochrome);
    }
}
