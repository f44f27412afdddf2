package dev.dualcam.camera.stv0974.stream;

import dev.dualcam.media.Picture;

/** The size of a frame, in pixels. */
public record FrameSize(int width, int height) {
    public static FrameSize of(Picture picture) {
        return new FrameSize(picture.width(), picture.height());
    }

    long area() {
        return (long) width * height;
    }

    /** Whether it is 4:3 or 11:9, as all of the chip's standard sizes are. */
    boolean hasStandardShape() {
        return width * 3 == height * 4 || width * 9 == height * 11;
    }

    @Override
    public String toString() {
        return width + " x " + height;
    }
}
