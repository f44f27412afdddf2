package dev.dualcam.ui.kit;

import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** A table of names and values, such as a picture's exposure. */
public final class Facts extends GridPane {
    public Facts() {
        getStyleClass().add("facts");
    }

    public void clear() {
        getChildren().clear();
    }

    public void add(String name, Object value) {
        Label label = Labels.muted(name);
        label.setMinWidth(USE_PREF_SIZE);
        setValignment(label, VPos.TOP);
        addRow(getRowCount(), label, Labels.paragraph(value.toString()));
    }
}
