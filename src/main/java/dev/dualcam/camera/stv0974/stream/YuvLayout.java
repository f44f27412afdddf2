package dev.dualcam.camera.stv0974.stream;

import dev.dualcam.media.Bt601;

/**
 * BT.601 4:2:2 in studio range: two pixels in four bytes, which share U and V.
 *
 * @param lumaAt where the first Y lies in the four; the second is two further on
 */
record YuvLayout(int lumaAt, int blueAt, int redAt) implements PixelLayout {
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
            Bt601.putPair(
                    bytes[at + lumaAt], bytes[at + lumaAt + 2], bytes[at + blueAt], bytes[at + redAt], pixels, pixel);
        }
    }
}
