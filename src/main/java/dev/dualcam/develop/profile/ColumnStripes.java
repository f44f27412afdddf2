package dev.dualcam.develop.profile;

import java.util.List;

/**
 * How each column differs from the average one, in frames of one stored size. Stripes grow with the sensor's gain, so
 * only their pattern counts: its strength is fitted to each picture.
 *
 * @param offsets in codes
 * @param gainErrors as fractions; all 0 if only a dark frame was measured
 */
public record ColumnStripes(int width, int height, List<Double> offsets, List<Double> gainErrors) {
    private static final double LARGEST_OFFSET = 64;
    private static final double LARGEST_GAIN_ERROR = 0.5;

    /** Throws {@link IllegalArgumentException} unless each column has a plausible offset and gain. */
    public ColumnStripes {
        offsets = List.copyOf(offsets);
        gainErrors = List.copyOf(gainErrors);
        if (offsets.size() != width || gainErrors.size() != width) {
            throw new IllegalArgumentException("stripes need an offset and a gain for each of " + width + " columns");
        }
        if (!offsets.stream().allMatch(offset -> Math.abs(offset) <= LARGEST_OFFSET)
                || !gainErrors.stream().allMatch(error -> Math.abs(error) <= LARGEST_GAIN_ERROR)) {
            throw new IllegalArgumentException("a column can be off by at most 64 codes, and by half in gain");
        }
    }
}
