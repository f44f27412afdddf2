package dev.dualcam.develop;

import dev.dualcam.media.Picture;
import java.util.List;

/**
 * Straightening, then a crop, then a mirror from left to right, then clockwise quarter turns.
 *
 * @param straightenDegrees a clockwise turn about the centre. The picture keeps its size, and is enlarged just enough
 *     to leave no corner empty, so a crop needs no change when the angle does.
 */
public record Geometry(Crop crop, boolean mirrored, int quarterTurns, double straightenDegrees) {
    public static final Geometry UNCHANGED = new Geometry(Crop.WHOLE, false, 0);
    public static final double MOST_DEGREES = 45;

    /** A place in a picture, in fractions of its sides. */
    public record Point(double x, double y) {}

    public Geometry {
        quarterTurns = Math.floorMod(quarterTurns, 4);
        // Adding zero turns -0.0, which a record takes to differ from 0.0, into 0.0.
        straightenDegrees = Double.isNaN(straightenDegrees)
                ? 0
                : Math.max(-MOST_DEGREES, Math.min(MOST_DEGREES, straightenDegrees)) + 0.0;
    }

    public Geometry(Crop crop, boolean mirrored, int quarterTurns) {
        this(crop, mirrored, quarterTurns, 0);
    }

    public Geometry withCrop(Crop newCrop) {
        return new Geometry(newCrop, mirrored, quarterTurns, straightenDegrees);
    }

    /** The crop as it lies on the mirrored and turned picture. */
    public Crop shownCrop() {
        Geometry undoing = new Geometry(Crop.WHOLE, mirrored, mirrored ? quarterTurns : -quarterTurns);
        return undoing.uncropped(crop);
    }

    public Geometry withShownCrop(Crop shown) {
        return withCrop(withCrop(Crop.WHOLE).uncropped(shown));
    }

    /** The straightening as it appears, clockwise; a mirror reverses it. */
    public double shownDegrees() {
        return mirrored ? 0 - straightenDegrees : straightenDegrees;
    }

    public Geometry withShownDegrees(double degrees) {
        return new Geometry(crop, mirrored, quarterTurns, mirrored ? -degrees : degrees);
    }

    /** Turns the picture as it is shown; negative is anticlockwise. */
    public Geometry turned(int quarters) {
        return new Geometry(crop, mirrored, quarterTurns + quarters, straightenDegrees);
    }

    /** Swaps left and right of the picture as it is shown. */
    public Geometry flipped() {
        return new Geometry(crop, !mirrored, -quarterTurns, straightenDegrees);
    }

    /** Where a point of the picture as shown lies in the picture of this size before any of this was done. */
    public Point source(Point shown, int width, int height) {
        return new Straightening(straightenDegrees, width, height).source(uncropped(shown));
    }

    /**
     * The smallest upright part of a picture of this size that holds all that is shown. It is the crop itself unless
     * the picture is straightened, and serves formats that can crop but not turn by degrees.
     */
    public Region covered(int width, int height) {
        List<Point> corners = List.of(new Point(0, 0), new Point(1, 0), new Point(0, 1), new Point(1, 1));
        Crop around = straightenDegrees == 0
                ? crop
                : Crop.around(corners.stream()
                        .map(corner -> source(corner, width, height))
                        .toList());
        return around.of(width, height);
    }

    /** Returns the picture itself if there is nothing to do. */
    public Picture apply(Picture picture) {
        Region kept = crop.of(picture.width(), picture.height());
        Picture cropped = straightenDegrees == 0
                ? Pictures.crop(picture, kept)
                : new Straightening(straightenDegrees, picture.width(), picture.height()).apply(picture, kept);
        return Pictures.rotate(mirrored ? Pictures.mirror(cropped) : cropped, quarterTurns);
    }

    /** Undoes the turns, the mirror and the crop. */
    private Point uncropped(Point shown) {
        Point point = shown;
        for (int turn = 0; turn < quarterTurns; turn++) {
            point = new Point(point.y(), 1 - point.x());
        }
        double x = mirrored ? 1 - point.x() : point.x();
        return new Point(
                crop.left() + x * (crop.right() - crop.left()), crop.top() + point.y() * (crop.bottom() - crop.top()));
    }

    private Crop uncropped(Crop shown) {
        return Crop.between(
                uncropped(new Point(shown.left(), shown.top())), uncropped(new Point(shown.right(), shown.bottom())));
    }

    /** A clockwise turn of a picture about its centre, with the least enlargement that leaves no corner empty. */
    private static final class Straightening {
        private final int width;
        private final int height;
        // The cosine and sine of the angle, each divided by the enlargement.
        private final double along;
        private final double across;

        Straightening(double degrees, int width, int height) {
            this.width = width;
            this.height = height;
            double cosine = Math.cos(Math.toRadians(degrees));
            double sine = Math.sin(Math.toRadians(degrees));
            double enlargement = cosine + Math.abs(sine) * Math.max(width, height) / Math.min(width, height);
            along = cosine / enlargement;
            across = sine / enlargement;
        }

        /** Where a point of the straightened picture came from. */
        Point source(Point straightened) {
            double x = straightened.x() * width;
            double y = straightened.y() * height;
            return new Point(sourceX(x, y) / width, sourceY(x, y) / height);
        }

        /** The part {@code kept} of the straightened picture. */
        Picture apply(Picture picture, Region kept) {
            int[] pixels = new int[kept.width() * kept.height()];
            for (int row = 0, at = 0; row < kept.height(); row++) {
                double y = kept.y() + row + 0.5;
                for (int column = 0; column < kept.width(); column++) {
                    double x = kept.x() + column + 0.5;
                    pixels[at++] = Lanczos.sample(picture, sourceX(x, y) - 0.5, sourceY(x, y) - 0.5);
                }
            }
            return new Picture(kept.width(), kept.height(), pixels);
        }

        private double sourceX(double x, double y) {
            return width / 2.0 + (x - width / 2.0) * along + (y - height / 2.0) * across;
        }

        private double sourceY(double x, double y) {
            return height / 2.0 - (x - width / 2.0) * across + (y - height / 2.0) * along;
        }
    }
}
