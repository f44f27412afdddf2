package dev.dualcam.service.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Ids;

/** How the window looks. Its size is that of its content when not maximised, in pixels before scaling. */
public record WindowSettings(Theme theme, int width, int height, boolean maximized) {
    public static final WindowSettings DEFAULT = new WindowSettings(Theme.LIGHT, 1200, 760, false);

    /** The colours of the window. */
    public enum Theme {
        LIGHT,
        DARK
    }

    public WindowSettings withTheme(Theme changed) {
        return new WindowSettings(changed, width, height, maximized);
    }

    public WindowSettings withSize(int newWidth, int newHeight, boolean nowMaximized) {
        return new WindowSettings(theme, newWidth, newHeight, nowMaximized);
    }

    static WindowSettings read(Section section) throws BadInputException {
        return new WindowSettings(
                section.choice("theme", DEFAULT.theme),
                section.number("width", DEFAULT.width),
                section.number("height", DEFAULT.height),
                section.flag("maximized"));
    }

    void write(ObjectNode section) {
        section.put("theme", Ids.of(theme));
        section.put("width", width);
        section.put("height", height);
        section.put("maximized", maximized);
    }
}
