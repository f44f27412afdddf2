package dev.dualcam.ui;

import javafx.application.Application;

/** Opens the window. This class is no {@code Application} itself, so that JavaFX starts from the class path. */
public final class DualcamWindow {
    private DualcamWindow() {}

    /** Returns when the window has been closed, and its camera with it. */
    public static void open() {
        Application.launch(DualcamApplication.class);
    }
}
