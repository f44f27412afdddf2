package dev.dualcam.camera.stv0502;

import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * What a captured frame says of the signal path.
 *
 * @param black the code of no light, if the frame has masked columns to show it
 * @param highlight the code that all but the brightest hundredth of the pixels stay within
 */
record FrameLevels(OptionalDouble black, int highlight) {
    private static final double HIGHLIGHT_SHARE = 0.99;

    /** The clamp is specified to within 2 codes of its setting; a column further off than this has light in it. */
    private static final int CLAMP_TOLERANCE = 3;

    /** Masked columns agree this closely once their noise is averaged away. */
    private static final double COLUMN_SPREAD = 1;

    static FrameLevels measure(RawFrame frame, int blackSetting) {
        long[] histogram = new long[256];
        double[] columnMeans = new double[frame.width()];
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                histogram[frame.code(x, y)]++;
                columnMeans[x] += (double) frame.code(x, y) / frame.height();
            }
        }
        double darkest = Arrays.stream(columnMeans).min().orElseThrow();
        OptionalDouble black = Arrays.stream(columnMeans)
                .filter(mean -> mean <= darkest + COLUMN_SPREAD && Math.abs(mean - blackSetting) <= CLAMP_TOLERANCE)
                .average();
        int highlight = 0;
        for (long within = histogram[0]; within < HIGHLIGHT_SHARE * frame.codes().length; ) {
            within += histogram[++highlight];
        }
        return new FrameLevels(black, highlight);
    }
}
