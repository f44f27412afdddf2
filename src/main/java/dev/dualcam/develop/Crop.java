package dev.dualcam.develop;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The part of a picture to keep, in fractions of its sides, so that one crop fits pictures of any size. */
public record Crop(double left, double top, double right, double bottom) {
    public static final Crop WHOLE = new Crop(0, 0, 1, 1);

    private static final double SHORTEST_SIDE = 0.02;

    public Crop {
        left = within(left, 0, 1 - SHORTEST_SIDE);
        top = within(top, 0, 1 - SHORTEST_SIDE);
        right = within(right, left + SHORTEST_SIDE, 1);
        bottom = within(bottom, top + SHORTEST_SIDE, 1);
    }

    /** The rectangle with these opposite corners. */
    public static Crop between(Geometry.Point one, Geometry.Point other) {
        return around(List.of(one, other));
    }

    /** The smallest rectangle that holds these points. */
    static Crop around(List<Geometry.Point> points) {
        DoubleSummaryStatistics x =
                points.stream().mapToDouble(Geometry.Point::x).summaryStatistics();
        DoubleSummaryStatistics y =
                points.stream().mapToDouble(Geometry.Point::y).summaryStatistics();
        return new Crop(x.getMin(), y.getMin(), x.getMax(), y.getMax());
    }

    /** The pixels kept of a picture of this size: at least one. */
    public Region of(int width, int height) {
        int x = Math.min(width - 1, (int) Math.round(left * width));
        int y = Math.min(height - 1, (int) Math.round(top * height));
        int across = (int) Math.round(right * width) - x;
        int down = (int) Math.round(bottom * height) - y;
        return new Region(x, y, Math.max(1, across), Math.max(1, down));
    }

    private static double within(double value, double least, double most) {
        return Double.isNaN(value) ? least : Math.min(most, Math.max(least, value));
    }
}
