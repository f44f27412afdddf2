package dev.dualcam.service.panel;

import java.util.List;

/** The buttons and display of a simulated camera, whatever its chip. One thread at a time uses it. */
public interface Panel {
    /**
     * What a panel is made of. Every name here is an id, for which a screen has the words.
     *
     * @param legend the codes that the display can show; empty if there is no display
     */
    record Layout(String model, List<String> buttons, List<String> legend, boolean hasLensCover) {}

    /**
     * What a panel shows.
     *
     * @param awake whether its light is on; only then can it change by itself from one moment to the next
     * @param advice the id of a hint at what to do next
     */
    record Face(String text, boolean flashing, boolean awake, String advice) {}

    Layout layout();

    void setPressed(String button, boolean down);

    default void coverLens(boolean covered) {}

    /** Does whatever has fallen due, which may take as long as a picture. */
    Face advance();
}
