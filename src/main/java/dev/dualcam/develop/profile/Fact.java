package dev.dualcam.develop.profile;

/**
 * One part of a sensor profile.
 *
 * @param measured whether it was measured on this sensor, and so is trusted; an assumed value is only where the
 *     evidence of the pictures starts from
 * @param source where the value came from, fit to show
 */
public record Fact<T>(T value, boolean measured, String source) {
    public static <T> Fact<T> measured(T value, String source) {
        return new Fact<>(value, true, source);
    }

    public static <T> Fact<T> assumed(T value, String source) {
        return new Fact<>(value, false, source);
    }
}
