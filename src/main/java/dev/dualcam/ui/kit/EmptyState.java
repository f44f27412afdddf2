package dev.dualcam.ui.kit;

import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** What a screen shows when it has nothing to show: why, and what to do about it. */
public final class EmptyState extends VBox {
    private final Label heading;
    private final Label message;

    public EmptyState(Ikon icon, String headingText, String messageText, Node... actions) {
        heading = Nodes.styled(Labels.paragraph(headingText), "heading");
        message = Nodes.styled(Labels.paragraph(messageText), "muted", "explanation");
        getStyleClass().add("empty-state");
        getChildren().addAll(Nodes.styled(new StackPane(new FontIcon(icon)), "emblem"), heading, message);
        if (actions.length > 0) {
            getChildren().add(Nodes.styled(Nodes.row(actions), "actions"));
        }
    }

    public StringProperty heading() {
        return heading.textProperty();
    }

    public StringProperty message() {
        return message.textProperty();
    }
}
