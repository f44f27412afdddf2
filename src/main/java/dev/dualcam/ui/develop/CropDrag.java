package dev.dualcam.ui.develop;

import dev.dualcam.develop.Crop;
import dev.dualcam.develop.Geometry.Point;

/**
 * One drag on the crop frame, in fractions of the picture as shown. Near an edge or a corner it moves that; inside it
 * moves the whole frame; anywhere else it draws a new one.
 */
record CropDrag(Crop before, Point start) {
    private static final double GRIP = 0.035;

    Crop to(Point now) {
        boolean beside = start.x() > before.left() - GRIP
                && start.x() < before.right() + GRIP
                && start.y() > before.top() - GRIP
                && start.y() < before.bottom() + GRIP;
        boolean left = Math.abs(start.x() - before.left()) < GRIP;
        boolean right = !left && Math.abs(start.x() - before.right()) < GRIP;
        boolean top = Math.abs(start.y() - before.top()) < GRIP;
        boolean bottom = !top && Math.abs(start.y() - before.bottom()) < GRIP;
        if (beside && (left || right || top || bottom)) {
            return Crop.between(
                    new Point(left ? now.x() : before.left(), top ? now.y() : before.top()),
                    new Point(right ? now.x() : before.right(), bottom ? now.y() : before.bottom()));
        }
        return beside && !before.equals(Crop.WHOLE)
                ? moved(before, now.x() - start.x(), now.y() - start.y())
                : Crop.between(start, now);
    }

    /** Stops at the picture's edges, keeping its size. */
    static Crop moved(Crop crop, double across, double down) {
        double x = Math.max(-crop.left(), Math.min(1 - crop.right(), across));
        double y = Math.max(-crop.top(), Math.min(1 - crop.bottom(), down));
        return new Crop(crop.left() + x, crop.top() + y, crop.right() + x, crop.bottom() + y);
    }
}
