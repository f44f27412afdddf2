package dev.dualcam.ui.kit;

import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The frame of a screen: a title and a quieter line under it, actions at the right, and the content below. */
public final class Page extends BorderPane {
    private final Label title = Nodes.styled(new Label(), "page-title");
    private final Label subtitle = Labels.muted("");
    private final HBox header;

    public Page(String titleText, Node... actions) {
        title.setText(titleText);
        VBox titles = Nodes.growing(
                new VBox(title, Nodes.shownWhen(subtitle.textProperty().isNotEmpty(), subtitle)));
        titles.setAlignment(Pos.CENTER_LEFT);
        // The titles give way to the actions, rather than the other way round.
        titles.setPrefWidth(0);
        titles.setMinWidth(0);
        header = Nodes.styled(Nodes.row(titles), "page-header");
        header.getChildren().addAll(actions);
        setTop(header);
        setMinSize(0, 0);
    }

    public StringProperty title() {
        return title.textProperty();
    }

    public StringProperty subtitle() {
        return subtitle.textProperty();
    }

    /** Puts a node, such as a Back button, before the title. */
    public void lead(Node node) {
        header.getChildren().add(0, node);
    }
}
