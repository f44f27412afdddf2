package dev.dualcam.camera.cpia.frame;

import dev.dualcam.media.Bt601;

/** A picture as planes of Y, Cb and Cr. Colour is half as wide as luma, and in 4:2:0 half as high too. */
public final class YuvPlanes {
    private final int width;
    private final int height;
    private final int chromaRowShift;
    private final byte[] luma;
    private final byte[] blue;
    private final byte[] red;

    YuvPlanes(int width, int height, boolean is422) {
        this.width = width;
        this.height = height;
        chromaRowShift = is422 ? 0 : 1;
        luma = new byte[width * height];
        blue = new byte[chromaStart(height)];
        red = new byte[blue.length];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public byte[] luma() {
        return luma;
    }

    public byte[] blue() {
        return blue;
    }

    public byte[] red() {
        return red;
    }

    /** Where the colour of a row of pixels starts, in either colour plane. */
    int chromaStart(int row) {
        return (row >> chromaRowShift) * (width / 2);
    }

    boolean hasOwnChroma(int row) {
        return (row & chromaRowShift) == 0;
    }

    /** Takes the even rows of planes of the same size, and makes each odd row the mean of its neighbours. */
    void interpolate(YuvPlanes source) {
        for (int row = 0; row < height; row++) {
            int above = row & ~1;
            int below = row == above || row + 1 == height ? above : row + 1;
            mean(source.luma, above * width, below * width, luma, row * width, width);
            if (hasOwnChroma(row)) {
                int from = source.chromaStart(above);
                int to = source.chromaStart(below);
                mean(source.blue, from, to, blue, chromaStart(row), width / 2);
                mean(source.red, from, to, red, chromaStart(row), width / 2);
            }
        }
    }

    void convert(int[] pixels) {
        for (int row = 0; row < height; row++) {
            convertRow(row, pixels);
        }
    }

    private void convertRow(int row, int[] pixels) {
        int rowStart = row * width;
        int chromaStart = chromaStart(row);
        for (int pair = 0; pair < width / 2; pair++) {
            int at = rowStart + 2 * pair;
            Bt601.putPair(luma[at], luma[at + 1], blue[chromaStart + pair], red[chromaStart + pair], pixels, at);
        }
    }

    private static void mean(byte[] source, int first, int second, byte[] into, int at, int count) {
        for (int x = 0; x < count; x++) {
            into[at + x] =
                    (byte) ((Byte.toUnsignedInt(source[first + x]) + Byte.toUnsignedInt(source[second + x])) >> 1);
        }
    }
}
