package dev.dualcam.service.live;

/**
 * How a feed is doing.
 *
 * @param frames the whole frames so far
 * @param faults the damaged frames, junk packets and stalls survived
 * @param framesPerSecond over the last few seconds
 */
public record LiveStatistics(long frames, long faults, double framesPerSecond) {
    public static final LiveStatistics NONE = new LiveStatistics(0, 0, 0);
}
