package dev.dualcam.develop.calibrate;

import dev.dualcam.develop.Geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a chart's six columns and four rows lie in a frame, seen in perspective. The mapping from a square to four
 * points follows Heckbert (1989). Points here are in pixels.
 */
final class ChartGrid {
    static final int COLUMNS = 6;
    static final int ROWS = 4;
    static final int PATCHES = COLUMNS * ROWS;

    private final double[] corners;
    private final double bendAcross;
    private final double bendDown;

    /** The x and y of the centres of the patches 1, 6, 24 and 19. */
    ChartGrid(double... corners) {
        this.corners = corners;
        double skewX = x(0) - x(1) + x(2) - x(3);
        double skewY = y(0) - y(1) + y(2) - y(3);
        double area = (x(1) - x(2)) * (y(3) - y(2)) - (x(3) - x(2)) * (y(1) - y(2));
        bendAcross = (skewX * (y(3) - y(2)) - (x(3) - x(2)) * skewY) / area;
        bendDown = ((x(1) - x(2)) * skewY - skewX * (y(1) - y(2))) / area;
    }

    /** For four points, in the same order, that lie {@code margin} patches outside the corner patches' centres. */
    static ChartGrid inside(List<Point> marks, double margin) {
        ChartGrid outer = of(marks);
        double across = (COLUMNS - 1) * margin / (COLUMNS - 1 + 2 * margin);
        double down = (ROWS - 1) * margin / (ROWS - 1 + 2 * margin);
        return of(List.of(
                outer.at(across, down),
                outer.at(COLUMNS - 1 - across, down),
                outer.at(COLUMNS - 1 - across, ROWS - 1 - down),
                outer.at(across, ROWS - 1 - down)));
    }

    double[] corners() {
        return corners.clone();
    }

    /** Whole numbers are the centres of patches. */
    Point at(double column, double row) {
        double u = column / (COLUMNS - 1);
        double v = row / (ROWS - 1);
        double depth = bendAcross * u + bendDown * v + 1;
        return new Point(
                (x(0) + u * (x(1) * (1 + bendAcross) - x(0)) + v * (x(3) * (1 + bendDown) - x(0))) / depth,
                (y(0) + u * (y(1) * (1 + bendAcross) - y(0)) + v * (y(3) * (1 + bendDown) - y(0))) / depth);
    }

    /** A point of a patch, by how many patches it lies from the centre. */
    Point in(int patch, double across, double down) {
        int row = patch / COLUMNS;
        return at(patch % COLUMNS + across, row + down);
    }

    /** The distance from one patch to the next, along the side where that is least. */
    double pitch() {
        return IntStream.range(0, 4)
                .mapToDouble(side -> Math.hypot(x(side + 1) - x(side), y(side + 1) - y(side))
                        / (side % 2 == 0 ? COLUMNS - 1 : ROWS - 1))
                .min()
                .orElseThrow();
    }

    /** Whether the outline turns the same way at each corner, as any view of a rectangle does. */
    boolean isConvex() {
        double[] turns = IntStream.range(0, 4)
                .mapToDouble(at ->
                        (x(at + 1) - x(at)) * (y(at + 2) - y(at + 1)) - (y(at + 1) - y(at)) * (x(at + 2) - x(at + 1)))
                .toArray();
        return Arrays.stream(turns).allMatch(turn -> turn > 0)
                || Arrays.stream(turns).allMatch(turn -> turn < 0);
    }

    static ChartGrid of(List<Point> corners) {
        return new ChartGrid(corners.stream()
                .flatMapToDouble(corner -> Arrays.stream(new double[] {corner.x(), corner.y()}))
                .toArray());
    }

    private double x(int corner) {
        return corners[2 * (corner % 4)];
    }

    private double y(int corner) {
        return corners[2 * (corner % 4) + 1];
    }
}
