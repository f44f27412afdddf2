package dev.dualcam.service.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Fields;
import dev.dualcam.common.Ids;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the window remembers. Its size is that of its content when not maximised, in pixels before scaling.
 *
 * @param editor the program last chosen for Open with
 * @param scanner whether the window offers the camera to other programs as a scanner
 * @param announceScanner whether those programs can find that scanner without being given its address
 */
public record WindowSettings(
        Theme theme,
        int width,
        int height,
        boolean maximized,
        Optional<Path> editor,
        boolean scanner,
        boolean announceScanner) {
    public static final WindowSettings DEFAULT =
            new WindowSettings(Theme.LIGHT, 1200, 760, false, Optional.empty(), false, false);

    static final String GROUP = "window";
    static final List<String> NAMES =
            List.of("theme", "width", "height", "maximized", "editor", "scanner", "announceScanner");

    private static final int LONGEST_SIDE = 100_000;

    /** The colours of the window. */
    public enum Theme {
        LIGHT,
        DARK
    }

    public WindowSettings withTheme(Theme changed) {
        return new WindowSettings(changed, width, height, maximized, editor, scanner, announceScanner);
    }

    public WindowSettings withSize(int newWidth, int newHeight, boolean nowMaximized) {
        return new WindowSettings(theme, newWidth, newHeight, nowMaximized, editor, scanner, announceScanner);
    }

    public WindowSettings withEditor(Optional<Path> changed) {
        return new WindowSettings(theme, width, height, maximized, changed, scanner, announceScanner);
    }

    public WindowSettings withScanner(boolean changed) {
        return new WindowSettings(theme, width, height, maximized, editor, changed, announceScanner);
    }

    public WindowSettings withAnnounceScanner(boolean changed) {
        return new WindowSettings(theme, width, height, maximized, editor, scanner, changed);
    }

    static WindowSettings read(Fields fields) {
        return new WindowSettings(
                fields.choice("theme", DEFAULT.theme),
                fields.whole("width", 0, LONGEST_SIDE, DEFAULT.width),
                fields.whole("height", 0, LONGEST_SIDE, DEFAULT.height),
                fields.flag("maximized", false),
                fields.parsed("editor", DEFAULT.editor, StoredPaths::parse),
                fields.flag("scanner", false),
                fields.flag("announceScanner", false));
    }

    void write(ObjectNode section) {
        section.put("theme", Ids.of(theme));
        section.put("width", width);
        section.put("height", height);
        section.put("maximized", maximized);
        editor.ifPresent(program -> section.put("editor", program.toString()));
        section.put("scanner", scanner);
        section.put("announceScanner", announceScanner);
    }
}
