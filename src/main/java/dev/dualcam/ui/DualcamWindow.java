package dev.dualcam.ui;

import dev.dualcam.ui.kit.Texts;
import java.util.logging.Logger;
import javafx.application.Application;

/** Opens the window. This class is no {@code Application} itself, so that JavaFX starts from the class path. */
public final class DualcamWindow {
    /** Held here, because a logger that nobody holds is forgotten, and its filter with it. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private DualcamWindow() {}

    /** Returns when the window has been closed, and its camera with it. With no display, it says so and exits. */
    public static void open() {
        // JavaFX warns at every start from the class path, which usb4java leaves no way round.
        JAVAFX_LOG.setFilter(record -> !String.valueOf(record.getMessage()).startsWith("Unsupported JavaFX config"));
        try {
            Application.launch(DualcamApplication.class);
        } catch (UnsupportedOperationException noDisplay) {
            System.err.println(Texts.of(DualcamWindow.class).get("noDisplay", String.valueOf(noDisplay.getMessage())));
            System.exit(1);
        }
    }
}
