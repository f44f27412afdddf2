package dev.dualcam.service.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Ids;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What the window remembers. Its size is that of its content when not maximised, in pixels before scaling.
 *
 * @param editor the program last chosen for Open with
 */
public record WindowSettings(Theme theme, int width, int height, boolean maximized, Optional<Path> editor) {
    public static final WindowSettings DEFAULT = new WindowSettings(Theme.LIGHT, 1200, 760, false, Optional.empty());

    /** The colours of the window. */
    public enum Theme {
        LIGHT,
        DARK
    }

    public WindowSettings withTheme(Theme changed) {
        return new WindowSettings(changed, width, height, maximized, editor);
    }

    public WindowSettings withSize(int newWidth, int newHeight, boolean nowMaximized) {
        return new WindowSettings(theme, newWidth, newHeight, nowMaximized, editor);
    }

    public WindowSettings withEditor(Optional<Path> changed) {
        return new WindowSettings(theme, width, height, maximized, changed);
    }

    static WindowSettings read(Section section) throws BadInputException {
        return new WindowSettings(
                section.choice("theme", DEFAULT.theme),
                section.number("width", DEFAULT.width),
                section.number("height", DEFAULT.height),
                section.flag("maximized"),
                section.folder("editor"));
    }

    void write(ObjectNode section) {
        section.put("theme", Ids.of(theme));
        section.put("width", width);
        section.put("height", height);
        section.put("maximized", maximized);
        editor.ifPresent(program -> section.put("editor", program.toString()));
    }
}
