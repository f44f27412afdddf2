package dev.dualcam.ui.kit;

import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** A strip across a screen that says something about all of it. It is there only while it has text. */
public final class Banner extends HBox {
    private final Label label = Nodes.growing(Labels.paragraph(""));

    public Banner(Ikon icon, Node... actions) {
        getStyleClass().addAll("row", "banner");
        label.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(new FontIcon(icon), label);
        getChildren().addAll(actions);
        Nodes.shownWhen(label.textProperty().isNotEmpty(), this);
    }

    public StringProperty text() {
        return label.textProperty();
    }
}
