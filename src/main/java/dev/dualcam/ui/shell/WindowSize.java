package dev.dualcam.ui.shell;

import dev.dualcam.service.settings.WindowSettings;
import javafx.geometry.Dimension2D;

/**
 * The size at which the window opens.
 *
 * @param content the size of what is inside the frame
 * @param least how small the user may make it
 */
record WindowSize(Dimension2D content, Dimension2D least, boolean maximized) {
    /** A little under 1024 by 640, so that the frame and a task bar fit on a display of that size. */
    private static final Dimension2D LEAST = new Dimension2D(960, 580);

    /** Room for the frame and title bar, whose true size is known only once the window shows. */
    private static final Dimension2D FRAME = new Dimension2D(16, 48);

    /** The remembered size as far as the display has room. A window that is too tall for it is maximised. */
    static WindowSize fitting(WindowSettings remembered, Dimension2D display) {
        double roomX = display.getWidth() - FRAME.getWidth();
        double roomY = display.getHeight() - FRAME.getHeight();
        Dimension2D least = new Dimension2D(Math.min(LEAST.getWidth(), roomX), Math.min(LEAST.getHeight(), roomY));
        Dimension2D content = new Dimension2D(
                Math.max(least.getWidth(), Math.min(remembered.width(), roomX)),
                Math.max(least.getHeight(), Math.min(remembered.height(), roomY)));
        return new WindowSize(content, least, remembered.maximized() || remembered.height() > roomY);
    }
}
