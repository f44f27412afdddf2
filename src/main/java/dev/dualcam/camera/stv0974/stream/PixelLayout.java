package dev.dualcam.camera.stv0974.stream;

/** Turns packed bytes into sRGB pixels. */
interface PixelLayout {
    int bytesPerPixel();

    /** How many pixels share their colour, and so cannot be split by the end of a line. */
    int pixelsPerGroup();

    void unpack(byte[] bytes, int[] pixels);
}
