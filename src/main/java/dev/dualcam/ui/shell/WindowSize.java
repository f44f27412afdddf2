package dev.dualcam.ui.shell;

import dev.dualcam.service.settings.WindowSettings;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * Where and how large the window opens.
 *
 * @param corner the top left corner of the frame
 * @param content the size of what is inside the frame
 * @param least how small the user may make it
 */
record WindowSize(Point2D corner, Dimension2D content, Dimension2D least) {
    /** A little under 1024 by 640, so that the frame and a task bar fit on a display of that size. */
    private static final Dimension2D LEAST = new Dimension2D(960, 580);

    /** Room for the frame and title bar, whose true size is known only once the window shows. */
    private static final Dimension2D FRAME = new Dimension2D(16, 48);

    /** The remembered size as far as the display has room, a little above its middle. */
    static WindowSize fitting(WindowSettings remembered, Rectangle2D display) {
        double roomX = display.getWidth() - FRAME.getWidth();
        double roomY = display.getHeight() - FRAME.getHeight();
        Dimension2D least = new Dimension2D(Math.min(LEAST.getWidth(), roomX), Math.min(LEAST.getHeight(), roomY));
        double width = Math.max(least.getWidth(), Math.min(remembered.width(), roomX));
        double height = Math.max(least.getHeight(), Math.min(remembered.height(), roomY));
        Point2D corner = new Point2D(
                display.getMinX() + Math.floor((roomX - width) / 2),
                display.getMinY() + Math.floor((roomY - height) / 3));
        return new WindowSize(corner, new Dimension2D(width, height), least);
    }
}
