package dev.dualcam.media;

/**
 * The sensor's settings for one picture, in its own units, as the camera recorded them.
 *
 * @param fine exposure in pixel clocks
 * @param coarse exposure in lines
 * @param averageCode the mean pixel value that the camera measured
 */
public record Exposure(int fine, int coarse, int gain, int clockDivider, int averageCode) {
    public static final Exposure UNKNOWN = new Exposure(0, 0, 0, 0, 0);
}
