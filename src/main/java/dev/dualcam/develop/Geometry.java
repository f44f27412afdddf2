package dev.dualcam.develop;

import dev.dualcam.media.Picture;

/** A crop, then a mirror from left to right, then clockwise quarter turns. */
public record Geometry(Crop crop, boolean mirrored, int quarterTurns) {
    public static final Geometry UNCHANGED = new Geometry(Crop.WHOLE, false, 0);

    /** A place in a picture, in fractions of its sides. */
    public record Point(double x, double y) {}

    public Geometry {
        quarterTurns = Math.floorMod(quarterTurns, 4);
    }

    public Geometry withCrop(Crop newCrop) {
        return new Geometry(newCrop, mirrored, quarterTurns);
    }

    /** The crop as it lies on the mirrored and turned picture. */
    public Crop shownCrop() {
        Geometry undoing = new Geometry(Crop.WHOLE, mirrored, mirrored ? quarterTurns : -quarterTurns);
        return undoing.source(crop);
    }

    public Geometry withShownCrop(Crop shown) {
        return withCrop(withCrop(Crop.WHOLE).source(shown));
    }

    /** Turns the picture as it is shown; negative is anticlockwise. */
    public Geometry turned(int quarters) {
        return new Geometry(crop, mirrored, quarterTurns + quarters);
    }

    /** Swaps left and right of the picture as it is shown. */
    public Geometry flipped() {
        return new Geometry(crop, !mirrored, -quarterTurns);
    }

    /** Where a point of the picture as shown lies in the picture before any of this was done. */
    public Point source(Point shown) {
        Point point = shown;
        for (int turn = 0; turn < quarterTurns; turn++) {
            point = new Point(point.y(), 1 - point.x());
        }
        double x = mirrored ? 1 - point.x() : point.x();
        return new Point(
                crop.left() + x * (crop.right() - crop.left()), crop.top() + point.y() * (crop.bottom() - crop.top()));
    }

    private Crop source(Crop shown) {
        return Crop.between(
                source(new Point(shown.left(), shown.top())), source(new Point(shown.right(), shown.bottom())));
    }

    /** Returns the picture itself if there is nothing to do. */
    public Picture apply(Picture picture) {
        Picture cropped = Pictures.crop(picture, crop.of(picture.width(), picture.height()));
        return Pictures.rotate(mirrored ? Pictures.mirror(cropped) : cropped, quarterTurns);
    }
}
