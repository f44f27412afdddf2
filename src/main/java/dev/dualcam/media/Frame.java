package dev.dualcam.media;

/** One image from a camera: raw sensor data, or a picture that the camera has already coloured. */
public sealed interface Frame permits RawFrame, Picture {
    int width();

    int height();
}
