package dev.dualcam.ui.develop;

import dev.dualcam.develop.Crop;
import dev.dualcam.develop.Region;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The crop frame on the picture as it is shown, in whole pixels, so that a square is exactly square. It never leaves
 * the picture. A ratio is width over height; with none, the frame may take any shape.
 */
record CropFrame(int x, int y, int width, int height, int pictureWidth, int pictureHeight) {
    /** Of the picture's longer side. */
    private static final double SHORTEST_SHARE = 0.05;

    static CropFrame of(Crop shown, int pictureWidth, int pictureHeight) {
        Region kept = shown.of(pictureWidth, pictureHeight);
        return new CropFrame(kept.x(), kept.y(), kept.width(), kept.height(), pictureWidth, pictureHeight);
    }

    Crop toCrop() {
        return new Crop(
                (double) x / pictureWidth,
                (double) y / pictureHeight,
                (double) (x + width) / pictureWidth,
                (double) (y + height) / pictureHeight);
    }

    boolean isWhole() {
        return width == pictureWidth && height == pictureHeight;
    }

    /** The corner or side within {@code reach} of a point. */
    Optional<Handle> handleAt(double pointX, double pointY, double reach) {
        boolean beside = Math.abs(pointX - centreX()) <= width / 2.0 + reach
                && Math.abs(pointY - centreY()) <= height / 2.0 + reach;
        return beside
                ? Handle.of(side(pointX - centreX(), width, reach), side(pointY - centreY(), height, reach))
                : Optional.empty();
    }

    /** Whether a drag from this point moves the frame. One around the whole picture has nowhere to go. */
    boolean movesFrom(double pointX, double pointY) {
        return !isWhole() && Math.abs(pointX - centreX()) < width / 2.0 && Math.abs(pointY - centreY()) < height / 2.0;
    }

    CropFrame moved(double across, double down) {
        return around(centreX() + across, centreY() + down, width, height);
    }

    /** Moves one handle. The opposite one stays; to keep a ratio, a side grows the frame both ways along itself. */
    CropFrame pulled(Handle handle, double across, double down, OptionalDouble ratio) {
        double anchorX = centreX() - handle.across * width / 2.0;
        double anchorY = centreY() - handle.down * height / 2.0;
        double roomX = room(anchorX, handle.across, pictureWidth);
        double roomY = room(anchorY, handle.down, pictureHeight);
        double shortest = shortestSide();
        double newWidth = Math.max(shortest, width + handle.across * across);
        double newHeight = Math.max(shortest, height + handle.down * down);
        if (ratio.isPresent()) {
            double shape = ratio.getAsDouble();
            boolean widthLeads = handle.down == 0 || (handle.across != 0 && newWidth > newHeight * shape);
            double wanted = Math.max(widthLeads ? newWidth : newHeight * shape, shortest * Math.max(1, shape));
            newWidth = Math.min(wanted, Math.min(roomX, roomY * shape));
            newHeight = newWidth / shape;
        }
        double wholeWidth = Math.rint(Math.min(newWidth, roomX));
        double wholeHeight = Math.rint(Math.min(newHeight, roomY));
        return around(
                anchorX + handle.across * wholeWidth / 2.0,
                anchorY + handle.down * wholeHeight / 2.0,
                wholeWidth,
                wholeHeight);
    }

    /** A new frame, drawn from a point in any direction. It starts far enough from the edge that it heads for. */
    CropFrame drawn(double fromX, double fromY, double across, double down, OptionalDouble ratio) {
        Handle corner = Handle.of(across < 0 ? -1 : 1, down < 0 ? -1 : 1).orElseThrow();
        double shape = ratio.orElse(1);
        int room = (int) Math.ceil(shortestSide() * Math.max(shape, 1 / shape));
        CropFrame point = new CropFrame(
                within(fromX, across < 0 ? room : 0, pictureWidth - (across < 0 ? 0 : room)),
                within(fromY, down < 0 ? room : 0, pictureHeight - (down < 0 ? 0 : room)),
                0,
                0,
                pictureWidth,
                pictureHeight);
        return point.pulled(corner, across, down, ratio);
    }

    /** Keeps the centre and the area, except that a frame that spans the picture goes on spanning it. */
    CropFrame shaped(double ratio) {
        double largest = Math.min(pictureWidth, pictureHeight * ratio);
        boolean spans = width == pictureWidth || height == pictureHeight;
        double newWidth = spans ? largest : Math.min(largest, Math.sqrt(ratio * width * height));
        return around(centreX(), centreY(), newWidth, newWidth / ratio);
    }

    private double shortestSide() {
        return SHORTEST_SHARE * Math.max(pictureWidth, pictureHeight);
    }

    private double centreX() {
        return x + width / 2.0;
    }

    private double centreY() {
        return y + height / 2.0;
    }

    private CropFrame around(double centreX, double centreY, double wantedWidth, double wantedHeight) {
        int newWidth = within(wantedWidth, 1, pictureWidth);
        int newHeight = within(wantedHeight, 1, pictureHeight);
        return new CropFrame(
                within(centreX - newWidth / 2.0, 0, pictureWidth - newWidth),
                within(centreY - newHeight / 2.0, 0, pictureHeight - newHeight),
                newWidth,
                newHeight,
                pictureWidth,
                pictureHeight);
    }

    /** The middle third of a small frame is always left for moving it. */
    private static int side(double fromCentre, int length, double reach) {
        return Math.abs(fromCentre) < Math.max(length / 2.0 - reach, length / 6.0) ? 0 : (int) Math.signum(fromCentre);
    }

    private static double room(double anchor, int direction, int length) {
        return direction == 0 ? length : direction > 0 ? length - anchor : anchor;
    }

    private static int within(double value, int least, int most) {
        return (int) Math.max(least, Math.min(most, Math.round(value)));
    }
}
