package dev.dualcam.ui.kit;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** The few kinds of text that screens use. */
public final class Labels {
    private Labels() {}

    public static Label heading(String text) {
        return Nodes.styled(new Label(text), "heading");
    }

    /** The small title of a group of controls. */
    public static Label section(String text) {
        return Nodes.styled(new Label(text), "section-title");
    }

    public static Label muted(String text) {
        return Nodes.styled(new Label(text), "muted");
    }

    /** Text that wraps, and is never cut short. */
    public static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A quiet paragraph that explains the control beside it. */
    public static Label hint(String text) {
        return Nodes.styled(paragraph(text), "muted", "hint");
    }

    /** The label of a control, which also names it to a screen reader. */
    public static Label naming(Node control, String text) {
        Label label = new Label(text);
        label.setLabelFor(control);
        control.setAccessibleText(text);
        return label;
    }
}
