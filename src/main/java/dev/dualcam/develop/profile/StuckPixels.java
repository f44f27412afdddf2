package dev.dualcam.develop.profile;

import java.util.List;

/**
 * The stuck and hot pixels in frames of one stored size.
 *
 * @param positions each y * width + x
 */
public record StuckPixels(int width, int height, List<Integer> positions) {
    /** Throws {@link IllegalArgumentException} for a pixel outside the frame. */
    public StuckPixels {
        positions = positions.stream().distinct().sorted().toList();
        if (positions.stream().anyMatch(at -> at < 0 || at >= (long) width * height)) {
            throw new IllegalArgumentException("a stuck pixel lies outside its frame of " + width + " x " + height);
        }
    }
}
