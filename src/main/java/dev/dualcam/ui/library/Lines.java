package dev.dualcam.ui.library;

import java.util.List;
import javafx.scene.control.TextArea;

/** A list of sentences for a dialog. It scrolls, and can be copied. */
final class Lines {
    private static final int MOST_ROWS = 10;

    private Lines() {}

    static TextArea of(List<String> lines) {
        TextArea area = new TextArea(String.join("\n", lines));
        area.setEditable(false);
        area.setWrapText(true);
        area.setPrefColumnCount(32);
        area.setPrefRowCount(Math.min(MOST_ROWS, 2 * lines.size() + 2));
        return area;
    }
}
