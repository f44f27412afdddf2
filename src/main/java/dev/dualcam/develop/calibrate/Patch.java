package dev.dualcam.develop.calibrate;

import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.profile.LensShading;
import dev.dualcam.develop.sensor.Codes;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The middle of one patch of a chart.
 *
 * @param light red, green and blue in codes above black, as the lens's centre would give them
 * @param unevenness the standard deviation of green, over its mean
 */
@SuppressWarnings("ArrayRecordComponent")
record Patch(double[] light, double unevenness, boolean clipped) {
    /** Keeps the noise of a dark patch from counting as unevenness. */
    private static final double DARK_CODES = 12;

    private static final double MOST_CLIPPED_SHARE = 0.1;

    /** Reads all 24, each at {@code samples} by {@code samples} places up to {@code reach} patches from its centre. */
    static List<Patch> read(RawFrame frame, SensorProfile profile, ChartGrid grid, double reach, int samples) {
        return IntStream.range(0, ChartGrid.PATCHES)
                .mapToObj(patch -> read(frame, profile, grid, patch, reach, samples))
                .toList();
    }

    private static Patch read(
            RawFrame frame, SensorProfile profile, ChartGrid grid, int patch, double reach, int samples) {
        double[] means = new double[Bayer.CHANNELS];
        double greenSquares = 0;
        int clipped = 0;
        int count = samples * samples;
        for (int row = 0; row < samples; row++) {
            for (int column = 0; column < samples; column++) {
                Point at = grid.in(
                        patch, reach * (2.0 * column / (samples - 1) - 1), reach * (2.0 * row / (samples - 1) - 1));
                double red = code(frame, at, 1, 0);
                double green = (code(frame, at, 0, 0) + code(frame, at, 1, 1)) / 2;
                double blue = code(frame, at, 0, 1);
                means[Bayer.RED] += red / count;
                means[Bayer.GREEN] += green / count;
                means[Bayer.BLUE] += blue / count;
                greenSquares += green * green / count;
                clipped += Math.max(green, Math.max(red, blue)) >= Codes.CLIPPED ? 1 : 0;
            }
        }
        double black = profile.blackCode().value();
        double deviation = Math.sqrt(Math.max(0, greenSquares - means[Bayer.GREEN] * means[Bayer.GREEN]));
        LensShading shading = profile.shading().value();
        Point centre = grid.in(patch, 0, 0);
        double[] light = new double[Bayer.CHANNELS];
        Arrays.setAll(
                light,
                channel -> Math.max(0, means[channel] - black)
                        * shading.gain(channel, (int) centre.x(), (int) centre.y(), frame.width(), frame.height()));
        return new Patch(
                light,
                deviation / (Math.max(0, means[Bayer.GREEN] - black) + DARK_CODES),
                clipped > MOST_CLIPPED_SHARE * count);
    }

    /** Interpolates among the pixels that have one place in the mosaic's squares. The frame's edges repeat outwards. */
    private static double code(RawFrame frame, Point at, int siteX, int siteY) {
        int lastColumn = frame.width() / 2 - 1;
        int lastRow = frame.height() / 2 - 1;
        double column = Math.max(0, Math.min(lastColumn, (at.x() - 0.5 - siteX) / 2));
        double row = Math.max(0, Math.min(lastRow, (at.y() - 0.5 - siteY) / 2));
        int left = Math.min(lastColumn - 1, (int) column);
        int top = Math.min(lastRow - 1, (int) row);
        double across = column - left;
        double down = row - top;
        int x = 2 * left + siteX;
        int y = 2 * top + siteY;
        return (1 - down) * ((1 - across) * frame.code(x, y) + across * frame.code(x + 2, y))
                + down * ((1 - across) * frame.code(x, y + 2) + across * frame.code(x + 2, y + 2));
    }
}
